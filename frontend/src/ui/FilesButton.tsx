import type { LucideIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { Button } from "./Button";

interface FilesButtonProps {
  icon: LucideIcon;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

export function FilesButton({ icon, multiple, onFiles, children }: FilesButtonProps) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} onClick={() => chooser.current?.click()}>
        {children}
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = ""; // or choosing the same file again would go unnoticed
        }}
      />
    </>
  );
}
