import { api, unwrap } from "../api/client";
import type { Profile } from "../api/types";
import type { Kind } from "../rulebooks/kind";

export const profiles: Kind<Profile> = {
  noun: "profile",
  title: "Profiles",
  about: "A profile lists the elements that a collection wants, and shapes its Dublin Core.",
  starter: `description: Say here which collection it is for
extends: csu-core
elements:
  # An inherited element keeps all that is not changed here.
  - name: Rights
    value: No known copyright
  - name: Coverage.Spatial
    obligation: mandatory
  # A new one is typed, unless it has a from, a standard or a value.
  - name: Donor
    help: Who gave the original.
    obligation: mandatory if applicable
    repeatable: yes
    export_as: dcterms.provenance
`,
  list: () => unwrap(api.GET("/profiles")),
  check: (text) => unwrap(api.POST("/profiles/check", { body: { text } })),
  save: (name, text, version) =>
    unwrap(api.PUT("/profiles/{name}", { params: { path: { name } }, body: { text, version } })),
  remove: (name) => unwrap(api.DELETE("/profiles/{name}", { params: { path: { name } } })),
};
