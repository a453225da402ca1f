import { queryOptions, useMutation } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";

const wantedPage = "marcgrid.signOn.page";

export const signOnQuery = queryOptions({
  queryKey: ["sign-on"],
  queryFn: () => unwrap(api.GET("/session/sign-on")),
});

/** Leaves for the provider, and notes the page to come back to. */
export function useBeginSignOn() {
  return useMutation({
    mutationFn: () => unwrap(api.POST("/session/sign-on")),
    onSuccess: ({ url }) => {
      const { pathname, search, hash } = window.location;
      sessionStorage.setItem(wantedPage, pathname + search + hash);
      window.location.assign(url);
    },
  });
}

/** The page at which the sign-in began. */
export function returnAddress(): string {
  return window.location.origin + (sessionStorage.getItem(wantedPage) ?? "/");
}

/** Hands the provider's answer to the server. Its code is good only once, so nothing asks again. */
export const finishSignOnQuery = (answer: URLSearchParams) =>
  queryOptions({
    queryKey: ["sign-on", answer.toString()],
    queryFn: async () => {
      const code = answer.get("code");
      if (!code) {
        // Anyone can put words in an address, so only what looks like an error's code is shown.
        const reason = /^[a-z_]{1,40}$/.exec(answer.get("error") ?? "")?.[0] ?? "no reason given";
        throw new Error(`The sign-in service did not let you in (${reason}).`);
      }
      const body = { code, state: answer.get("state") ?? "" };
      return unwrap(api.POST("/session/sign-on/finish", { body }));
    },
    retry: false,
    staleTime: Infinity,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
