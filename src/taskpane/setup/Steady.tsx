import { useEffect, useRef, type MouseEvent, type ReactElement, type ReactNode } from "react";

interface Anchor {
  row: Element;
  /** From the top of the content, so that scrolling does not change it. */
  offset: number;
}

function offsetIn(content: Element, row: Element): number {
  return row.getBoundingClientRect().top - content.getBoundingClientRect().top;
}

function scrollerOf(content: Element): Element {
  return content.closest(".scroll")!;
}

/** Scrolls, and makes the content long enough to stay there whatever leaves it. */
function holdAt(content: HTMLElement, scrollTop: number): void {
  const scroller = scrollerOf(content);
  content.style.minHeight = scrollTop > 0 ? `${scrollTop + scroller.clientHeight}px` : "";
  scroller.scrollTop = scrollTop;
}

/** Keeps the answer that was last pressed under the pointer, while what stands above it grows or shrinks. */
export function Steady({ children }: { children: ReactNode }): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const anchor = useRef<Anchor>(undefined);
  useEffect(() => {
    const element = content.current!;
    const observer = new MutationObserver(() => {
      if (!anchor.current?.row.isConnected) return;
      const { row, offset } = anchor.current;
      anchor.current = { row, offset: offsetIn(element, row) };
      const moved = anchor.current.offset - offset;
      if (moved !== 0) holdAt(element, scrollerOf(element).scrollTop + moved);
    });
    observer.observe(element, { childList: true, characterData: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  const press = ({ target, currentTarget }: MouseEvent<HTMLElement>): void => {
    const row = (target as Element).closest(".answers");
    anchor.current = row ? { row, offset: offsetIn(currentTarget, row) } : undefined;
    // The browser's own anchoring would make up for the same move again.
    currentTarget.style.overflowAnchor = row ? "none" : "";
    if (row) holdAt(currentTarget, scrollerOf(currentTarget).scrollTop);
  };
  return (
    <div className="stack" ref={content} onClickCapture={press}>
      {children}
    </div>
  );
}
