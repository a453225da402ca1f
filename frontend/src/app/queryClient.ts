import { QueryClient } from "@tanstack/react-query";
import { api, ApiError } from "../api/client";
import { sessionQuery } from "../session/session";

function isTransient(error: Error): boolean {
  return error instanceof ApiError && (error.status === 0 || error.status >= 500);
}

export const queryClient = new QueryClient({
  // The server is often on this same computer, where being offline is no obstacle.
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && isTransient(error),
    },
    mutations: { networkMode: "always" },
  },
});

api.use({
  onResponse({ response }) {
    if (response.status === 401) queryClient.setQueryData(sessionQuery.queryKey, null);
  },
});
