import { type ComponentProps, useEffect, useRef, useState } from "react";

/** A box that grows with its text and follows its direction. It opens with the caret at the end. */
export function ValueInput({ autoFocus, ...rest }: ComponentProps<"textarea">) {
  const ref = useRef<HTMLTextAreaElement>(null);
  const [opensFocused] = useState(autoFocus);

  useEffect(() => {
    const box = ref.current;
    if (!box || !opensFocused) return;
    box.focus();
    box.setSelectionRange(box.value.length, box.value.length);
  }, [opensFocused]);

  return <textarea ref={ref} dir="auto" rows={2} spellCheck={false} {...rest} />;
}
