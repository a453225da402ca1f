import type { ControlProps } from "./description";
import { Repeated } from "./Repeated";
import { Suggesting } from "./Suggesting";

export function Keywords({ description: { keywords }, onChange, box }: ControlProps) {
  return (
    <Repeated
      noun="keyword"
      items={keywords}
      another={{ text: "" }}
      onChange={(keywords) => onChange({ keywords })}
    >
      {({ text, heading }, at, change) => (
        <Suggesting
          box={at === 0 ? box : {}}
          label={`Keyword ${at + 1}`}
          query={{ scheme: ["fast"] }}
          text={text}
          heading={heading}
          onChange={(text, heading) => change({ text, heading })}
        />
      )}
    </Repeated>
  );
}
