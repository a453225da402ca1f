import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { components } from "../api/schema";
import type { Row } from "../api/types";
import { refreshUnlessLive } from "../live/live";

export type Comment = components["schemas"]["Comment"];
export type SinceApproval = components["schemas"]["SinceApproval"];
type Step = components["schemas"]["Step"] & { action: "submit" | "approve" | "return" };

/** The comments and the steps of the review, the oldest first. */
export function commentsQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "comments"),
    async queryFn() {
      const items: Comment[] = [];
      let after: string | undefined;
      do {
        const params = { path: { id }, query: { after } };
        const page = await unwrap(api.GET("/editions/{id}/comments", { params }));
        items.push(...page.items);
        after = page.next;
      } while (after);
      return { items };
    },
  });
}

/** An approved edition's release, and what approving it again would change. */
export function releaseQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "release"),
    queryFn: () => unwrap(api.GET("/editions/{id}/release", { params: { path: { id } } })),
    gcTime: 0,
  });
}

/** Whether a comment is unresolved. The reason for a return counts as a comment. */
export function isOpen({ event, resolvedBy }: Comment): boolean {
  return (event === "" || event === "returned") && !resolvedBy;
}

/** A row's key may mean another row in the other layout, so its tag must fit too. */
export function isAbout(comment: Pick<Comment, "row" | "tag">, row: Row): boolean {
  return comment.row === row.key && comment.tag === row.tag;
}

export function useOpenComments(id: string): Comment[] {
  return useQuery(commentsQuery(id)).data?.items.filter(isOpen) ?? [];
}

function useReviewMutation<Input>(id: string, request: (input: Input) => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () => refreshUnlessLive(client, editionKey(id)),
    // A refusal usually means that someone else got there first.
    onError: () => void client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}

export function useStep(id: string) {
  return useReviewMutation(id, ({ action, ...body }: Step) =>
    unwrap(api.POST(`/editions/{id}/${action}`, { params: { path: { id } }, body })),
  );
}

export function useAssign(id: string) {
  return useReviewMutation(id, (assignee: string) =>
    unwrap(api.PUT("/editions/{id}/assignee", { params: { path: { id } }, body: { assignee } })),
  );
}

export function useAddComment(id: string) {
  return useReviewMutation(id, (body: { text: string; row?: string; tag?: string }) =>
    unwrap(api.POST("/editions/{id}/comments", { params: { path: { id } }, body })),
  );
}

export function useResolve(id: string, comment: string) {
  return useReviewMutation(id, (resolved: boolean) =>
    unwrap(
      api.PATCH("/editions/{id}/comments/{comment}", {
        params: { path: { id, comment } },
        body: { resolved },
      }),
    ),
  );
}
