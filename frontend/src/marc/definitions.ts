import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import type { FieldDefinition } from "../api/types";

export type Definitions = ReadonlyMap<string, FieldDefinition>;

const none: Definitions = new Map();

async function fetchDefinitions(): Promise<Definitions> {
  const { items } = await unwrap(api.GET("/marc21/fields"));
  return new Map(items.map((definition) => [definition.tag, definition]));
}

/** The MARC 21 definitions by tag. They only add names, so nothing waits for them. */
export function useDefinitions(): Definitions {
  const query = useQuery({ queryKey: ["marc21"], queryFn: fetchDefinitions, staleTime: Infinity });
  return query.data ?? none;
}

export function subfieldName(definition: FieldDefinition | undefined, code: string) {
  return definition?.subfields.find((subfield) => subfield.code === code)?.name;
}
