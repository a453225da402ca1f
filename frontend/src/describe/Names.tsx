import {
  type Agent,
  blankAgent,
  type ControlProps,
  needsRomanizing,
  usualRoles,
} from "./description";
import { Repeated } from "./Repeated";
import { Suggesting } from "./Suggesting";

export function Names({ description: { names }, forms, onChange, box }: ControlProps) {
  const { disabled } = box;
  return (
    <Repeated
      noun="name"
      items={names}
      another={blankAgent}
      disabled={disabled}
      onChange={(names) => onChange({ names })}
    >
      {(agent, at, change) => (
        <>
          <select
            aria-label={`Kind of name ${at + 1}`}
            disabled={disabled}
            value={agent.kind}
            onChange={({ target }) => change(withKind(agent, target.value))}
          >
            <option value="person">Person</option>
            <option value="body">Organisation</option>
          </select>
          <Suggesting
            box={at === 0 ? box : { disabled }}
            label={`Name ${at + 1}`}
            query={{ scheme: ["lcnaf", "viaf"], kind: agent.kind }}
            text={agent.name}
            heading={agent.heading}
            onChange={(text, heading) => {
              // What was typed in another script stays, for the 880.
              const name = heading && needsRomanizing(agent.name) ? agent.name : text;
              const romanized = needsRomanizing(name) ? agent.romanized : "";
              change({ ...agent, name, heading, romanized });
            }}
          />
          {needsRomanizing(agent.name) && !agent.heading && (
            <input
              type="text"
              aria-label={`Name ${at + 1} in Latin letters`}
              placeholder="In Latin letters"
              disabled={disabled}
              value={agent.romanized ?? ""}
              onChange={({ target }) => change({ ...agent, romanized: target.value })}
            />
          )}
          <select
            aria-label={`Role ${at + 1}`}
            disabled={disabled}
            value={agent.role}
            onChange={({ target }) => change({ ...agent, role: target.value })}
          >
            {forms.roles.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </>
      )}
    </Repeated>
  );
}

/** Changes the kind of a name. It keeps a chosen role, and drops the linked heading. */
function withKind(agent: Agent, value: string): Agent {
  const kind = value === "body" ? "body" : "person";
  const chosen = agent.role !== usualRoles[agent.kind ?? "person"];
  return { ...agent, kind, role: chosen ? agent.role : usualRoles[kind], heading: undefined };
}
