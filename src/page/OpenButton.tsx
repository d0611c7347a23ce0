import { Button, type ButtonProps } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";

interface Props extends Pick<ButtonProps, "appearance" | "disabledFocusable"> {
  onFiles: (files: File[]) => void;
  isSingle?: boolean;
  children: string;
}

export function OpenButton({ onFiles, isSingle, children, ...look }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const files = Array.from(input.files ?? []);
    // Or choosing the same file again, after editing it, would be no change.
    input.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button {...look} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input ref={picker} type="file" multiple={!isSingle} hidden onChange={({ target }) => take(target)} />
    </>
  );
}
