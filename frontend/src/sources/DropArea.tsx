import { FileUp } from "lucide-react";
import type { ReactNode } from "react";
import { useDropzone } from "react-dropzone";
import styles from "./DropArea.module.css";

interface DropAreaProps {
  className?: string;
  disabled: boolean;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files and folders dropped anywhere on its children. */
export function DropArea({ className, disabled, onFiles, children }: DropAreaProps) {
  const { getRootProps, isDragActive } = useDropzone({
    disabled,
    noClick: true,
    noKeyboard: true,
    onDropAccepted: (files) => onFiles(files),
  });
  const { onDragEnter, onDragOver, onDragLeave, onDrop } = getRootProps();
  return (
    <div className={className} {...{ onDragEnter, onDragOver, onDragLeave, onDrop }}>
      {children}
      {isDragActive && (
        <div className={styles.veil}>
          <FileUp /> Drop files to add their records
        </div>
      )}
    </div>
  );
}
