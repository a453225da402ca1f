import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { createContext, use } from "react";
import { api, hasStatus, unwrap } from "../api/client";
import type { User } from "../api/types";

/** Who is signed in; null for nobody. */
export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: () =>
    unwrap(api.GET("/session")).catch((error: unknown) => {
      if (hasStatus(error, 401)) return null;
      throw error;
    }),
});

/** Wraps any of the requests that end in being signed in. */
export function useSignIn(request: () => Promise<User>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: (user) => {
      client.setQueryData(sessionQuery.queryKey, user);
      void client.invalidateQueries();
    },
  });
}

export function useSignOut() {
  return useMutation({
    mutationFn: () => unwrap(api.DELETE("/session")),
    // A fresh page leaves nothing of this person's work in memory for the next.
    onSuccess: () => window.location.assign("/"),
  });
}

export const UserContext = createContext<User | null>(null);

export function useUser(): User {
  const user = use(UserContext);
  if (!user) throw new Error("useUser needs a RequireUser above it");
  return user;
}

/** What to offer the person signed in. The server enforces the same rules. */
export function useRights() {
  const { role } = useUser();
  const catalogues = role === "cataloger" || role === "admin";
  return {
    mayEdit: role !== "viewer",
    mayApprove: catalogues,
    maySend: catalogues,
    mayDelete: catalogues,
    mayLoad: catalogues,
    mayMakeRules: catalogues,
  };
}
