import {
  infiniteQueryOptions,
  queryOptions,
  useMutation,
  useQueryClient,
} from "@tanstack/react-query";
import { api, unwrap } from "../api/client";

export const modelsQuery = queryOptions({
  queryKey: ["matching", "models"],
  queryFn: () => unwrap(api.GET("/models")),
  staleTime: 0,
});

export const answersQuery = infiniteQueryOptions({
  queryKey: ["matching", "answers"],
  queryFn: ({ pageParam: before }) =>
    unwrap(api.GET("/answers", { params: { query: { before } } })),
  initialPageParam: 0,
  getNextPageParam: ({ next }) => (next ? Number(next) : undefined),
  staleTime: 0,
});

/** Any of these changes may change the verdicts of any edition. */
function useMatchingChange(request: () => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({ mutationFn: request, onSettled: () => client.invalidateQueries() });
}

export function useTakeBack(answer: number) {
  return useMatchingChange(() =>
    unwrap(api.POST("/answers/{id}/take-back", { params: { path: { id: String(answer) } } })),
  );
}

export function useFitModel() {
  return useMatchingChange(() => unwrap(api.POST("/models")));
}

export function useAdoptModel(id: string) {
  return useMatchingChange(() =>
    unwrap(api.POST("/models/{id}/adopt", { params: { path: { id } } })),
  );
}

export function useDropModel(id: string) {
  return useMatchingChange(() => unwrap(api.DELETE("/models/{id}", { params: { path: { id } } })));
}
