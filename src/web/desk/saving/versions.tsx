import type { JSX } from "preact";
import { Name } from "../../common/name.js";
import type { PageInfo } from "../../common/pager.js";
import { PAGE_INFO } from "../../common/pager.js";
import { useWords } from "../../common/words.js";
import type { FieldChange } from "../parts/marc.js";
import { DIFFERENCE } from "../parts/marc.js";
import { useDeskWords } from "../words/words.js";

export interface Version {
  readonly version: number;
  readonly savedAt: string;
  readonly origin: "IMPORT" | "EDIT" | "MERGE" | "RESTORE";
  readonly fileName: string | null;
  readonly editor: string | null;
  readonly difference: readonly FieldChange[];
}

export interface VersionList {
  readonly authority: {
    readonly history: { readonly nodes: readonly Version[]; readonly pageInfo: PageInfo };
  };
}

export const HISTORY = `query ($id: ID!, $first: Int, $after: String) {
  authority(id: $id) {
    history(first: $first, after: $after) { nodes { version savedAt origin fileName editor ${DIFFERENCE} } ${PAGE_INFO} }
  }
}`;

export function VersionLine({
  version: { version, savedAt, origin, fileName, editor },
}: {
  version: Version;
}): JSX.Element {
  const [{ language }, words] = [useWords(), useDeskWords()];
  const time = new Date(savedAt).toLocaleString(language === "FR" ? "fr" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const who = origin === "IMPORT" ? fileName : (editor ?? words.sharedToken);
  return (
    <p class="version">
      <b>{words.version(version)}</b>{" "}
      <Name text={[words.origins[origin], who, time].filter(Boolean).join(" · ")} />
    </p>
  );
}
