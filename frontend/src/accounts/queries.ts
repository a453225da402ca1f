import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import type { components } from "../api/schema";
import type { User } from "../api/types";
import { sessionQuery, useUser } from "../session/session";

export type Invitation = components["schemas"]["Invitation"];
export type Token = components["schemas"]["Token"];

const byId = ({ id }: { id: number }) => ({ path: { id: String(id) } });

export const peopleQuery = queryOptions({
  queryKey: ["people"],
  queryFn: () => unwrap(api.GET("/users")),
});

const allTokens = { queryKey: ["tokens"] };

/** The tokens of a person, for an admin; without a person, one's own. */
export const tokensQuery = (owner?: User) =>
  queryOptions({
    queryKey: [...allTokens.queryKey, owner?.id],
    queryFn: () =>
      owner
        ? unwrap(api.GET("/users/{id}/tokens", { params: byId(owner) }))
        : unwrap(api.GET("/account/tokens")),
  });

export function useAddPerson() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: Pick<User, "name" | "role">) => unwrap(api.POST("/users", { body })),
    onSuccess: () => client.invalidateQueries(peopleQuery),
  });
}

export function useChangePerson(person: User) {
  const client = useQueryClient();
  const me = useUser();
  return useMutation({
    mutationFn: (body: Partial<Pick<User, "role" | "disabled">>) =>
      unwrap(api.PATCH("/users/{id}", { params: byId(person), body })),
    onSuccess: (changed) => {
      if (changed.id === me.id) client.setQueryData(sessionQuery.queryKey, changed);
      return client.invalidateQueries(peopleQuery);
    },
  });
}

export function useResetPassword(person: User) {
  return useMutation({
    mutationFn: () => unwrap(api.POST("/users/{id}/reset", { params: byId(person) })),
  });
}

export function useCreateToken() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (label: string) => unwrap(api.POST("/account/tokens", { body: { label } })),
    onSuccess: () => client.invalidateQueries(allTokens),
  });
}

export function useRevokeToken(token: Token, owner?: User) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () =>
      owner
        ? unwrap(
            api.DELETE("/users/{id}/tokens/{token}", {
              params: { path: { ...byId(owner).path, token: String(token.id) } },
            }),
          )
        : unwrap(api.DELETE("/account/tokens/{id}", { params: byId(token) })),
    onSuccess: () => client.invalidateQueries(allTokens),
  });
}
