# The built web interface is committed, so Go alone makes the binary.
FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -o /marcgrid ./cmd/marcgrid

# The image holds no PostgreSQL: set DATABASE_URL.
FROM alpine:3.22
RUN apk add --no-cache ca-certificates && adduser -D -u 10001 marcgrid
COPY --from=build /marcgrid /usr/local/bin/marcgrid
USER marcgrid
WORKDIR /home/marcgrid
EXPOSE 8080
HEALTHCHECK CMD ["wget", "-q", "-O", "/dev/null", "http://127.0.0.1:8080/readyz"]
ENTRYPOINT ["marcgrid"]
CMD ["serve", "--listen", "0.0.0.0:8080"]
