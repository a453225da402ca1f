import {
  infiniteQueryOptions,
  queryOptions,
  useMutation,
  useQueryClient,
} from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import type { Survey, Surveyed } from "../api/types";
import type { ScoreFilter } from "./filter";

const pollMilliseconds = 700;

export const surveysQuery = queryOptions({
  queryKey: ["surveys"],
  queryFn: () => unwrap(api.GET("/surveys")),
  staleTime: 0,
  refetchInterval: ({ state }) =>
    state.data?.items.some((survey) => survey.state === "running") && pollMilliseconds,
});

export function surveyQuery(id: string) {
  return queryOptions({
    queryKey: ["survey", id],
    queryFn: () => unwrap(api.GET("/surveys/{id}", { params: { path: { id } } })),
    staleTime: 0,
    refetchInterval: ({ state }) => state.data?.state === "running" && pollMilliseconds,
  });
}

export function figuresQuery({ id, endedAt }: Survey) {
  return queryOptions({
    queryKey: ["figures", id, endedAt],
    queryFn: () => unwrap(api.GET("/surveys/{id}/figures", { params: { path: { id } } })),
  });
}

export function recordsQuery({ id, endedAt }: Survey, filter: ScoreFilter) {
  return infiniteQueryOptions({
    queryKey: ["scored records", id, endedAt, filter],
    queryFn: ({ pageParam: after }) =>
      unwrap(
        api.GET("/surveys/{id}/records", { params: { path: { id }, query: { ...filter, after } } }),
      ),
    initialPageParam: "",
    getNextPageParam: ({ next }) => next,
  });
}

export function improvementsQuery(id: string) {
  return infiniteQueryOptions({
    queryKey: ["improvements", id],
    queryFn: ({ pageParam: after }) =>
      unwrap(
        api.GET("/collections/{id}/improvements", { params: { path: { id }, query: { after } } }),
      ),
    staleTime: 0,
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
  });
}

/** Scores a dump or a collection, and shows its page. */
export function useScoring() {
  const client = useQueryClient();
  const navigate = useNavigate();
  return useMutation({
    mutationFn: (body: Surveyed) => unwrap(api.POST("/surveys", { body })),
    onSuccess: (survey) => {
      client.setQueryData(surveyQuery(survey.id).queryKey, survey);
      return navigate(`/quality/${survey.id}`);
    },
  });
}
