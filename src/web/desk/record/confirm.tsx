import type { JSX } from "preact";
import type { HeldRecord } from "../../generated.js";
import { MarcLines } from "../parts/marc.js";
import { useBasis } from "../saving/basis.js";
import { useChange } from "../saving/change.js";
import { OutcomePanel } from "../saving/outcome.js";
import { useDeskWords } from "../words.js";

export function Confirm({ record }: { record: HeldRecord }): JSX.Element {
  const words = useDeskWords();
  const basis = useBasis(record);
  const change = useChange("Update", {
    id: record.id,
    expectedVersion: basis.version,
    confirm: true,
  });
  return (
    <div class="workspace">
      <MarcLines text={record.marc} />
      <OutcomePanel change={change} saveLabel={words.views.confirm} idle="" basis={basis}>
        {() => <p>{words.willBeConfirmed}</p>}
      </OutcomePanel>
    </div>
  );
}
