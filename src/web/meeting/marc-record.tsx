import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { request, useQuery } from "../common/graphql.js";
import { Name } from "../common/name.js";
import { Section } from "../common/section.js";
import { Await } from "../common/states.js";
import { useWords } from "../common/words.js";
import { MARC } from "../generated.js";

export type MarcField = Record<
  string,
  string | { ind1: string; ind2: string; subfields: Record<string, string>[] }
>;

const DOWNLOADS = [
  { format: "MARCXML", label: "MARCXML", extension: "xml" },
  { format: "ISO2709", label: "ISO 2709", extension: "mrc" },
  { format: "JSON", label: "JSON", extension: "json" },
  { format: "MRK", label: "MarcEdit", extension: "mrk" },
];

export function MarcRecord({
  id,
  controlNumber,
}: {
  id: string;
  controlNumber: string;
}): JSX.Element {
  const words = useWords();
  const [isOpen, setOpen] = useState(false);
  const [hasFailed, setFailed] = useState(false);
  const answer = useQuery(MARC, isOpen ? { id, format: "JSON" } : undefined);
  const download = async (format: string, extension: string): Promise<void> => {
    const marc = await request(MARC, { id, format }).then(
      ({ authority }) => authority?.marc,
      () => undefined,
    );
    setFailed(marc === undefined);
    if (marc !== undefined)
      save(marc, `${controlNumber.replace(/[^\w-]/g, "") || id}.${extension}`);
  };
  return (
    <Section title={words.record}>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{words.showRecord}</summary>
        <Await answer={answer}>
          {({ authority }) => authority && <Fields {...JSON.parse(authority.marc)} />}
        </Await>
      </details>
      <p class="downloads">
        <span class="hint">{words.download}</span>
        {DOWNLOADS.map(({ format, label, extension }) => (
          <button key={format} type="button" onClick={() => download(format, extension)}>
            {label}
          </button>
        ))}
      </p>
      {hasFailed && <p role="alert">{words.cannotDownload}</p>}
    </Section>
  );
}

function Fields({ leader, fields }: { leader: string; fields: MarcField[] }): JSX.Element {
  const blanks = (text: string): string => text.replaceAll(" ", "#");
  return (
    <dl class="marc">
      {[{ LDR: leader }, ...fields]
        .flatMap(Object.entries<MarcField[string]>)
        .map(([tag, content], at) => (
          <div key={at} class="marc-field">
            <dt>
              {tag} {typeof content !== "string" && blanks(content.ind1 + content.ind2)}
            </dt>
            <dd>
              {typeof content === "string"
                ? blanks(content)
                : content.subfields.flatMap(Object.entries<string>).map(([code, value], index) => (
                    <span key={index}>
                      <b>{`$${code}`}</b> <Name text={value} />{" "}
                    </span>
                  ))}
            </dd>
          </div>
        ))}
    </dl>
  );
}

function save(text: string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
