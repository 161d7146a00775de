import type { JSX } from "preact";
import { LANGUAGES } from "../../../languages/languages.js";
import { Name } from "../../common/name.js";
import { useWords } from "../../common/words.js";
import type { Version } from "../../generated.js";
import { useDeskWords } from "../words.js";

export function VersionLine({
  version: { version, savedAt, origin, fileName, editor },
}: {
  version: Version;
}): JSX.Element {
  const [{ language }, words] = [useWords(), useDeskWords()];
  const time = new Date(savedAt).toLocaleString(LANGUAGES[language].locale, {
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
