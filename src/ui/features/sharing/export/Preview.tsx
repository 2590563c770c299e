import { useEffect, useMemo, useState } from 'react';
import type { ExportFile } from './export-file.ts';
import { withPageFonts } from './page-fonts.ts';
import { svgSize } from './picture-size.ts';
import { svgAddress } from './png.ts';

/** Laying out more text than this would hold up the page. */
const TEXT_SHOWN = 20_000;
/** The browser reads an SVG on the page's thread, so a longer one would hold it up too. */
const LONGEST_PICTURE = 1_000_000;
/** A picture is zoomed to fit within these bounds, and then scrolls. */
const ZOOM = { least: 0.45, most: 1.5 };

/** As an image, nothing in it can act on the page. */
function Picture({ name, format, text }: ExportFile) {
  const [fonted, setFonted] = useState<{ from: string; svg: string }>();
  useEffect(() => {
    let wanted = format === 'PNG';
    if (wanted) void withPageFonts(text).then((svg) => wanted && setFonted({ from: text, svg }));
    return () => void (wanted = false);
  }, [format, text]);
  const svg = format === 'PNG' && fonted?.from === text ? fonted.svg : text;
  const address = useMemo(() => svgAddress(svg), [svg]);
  const { width, height } = svgSize(text);
  const bounded = (length: number) => `clamp(${length * ZOOM.least}px, 100%, ${length * ZOOM.most}px)`;
  return <img src={address} alt={name} style={{ width: bounded(width), height: bounded(height) }} />;
}

export function Preview({ file }: { readonly file: ExportFile }) {
  const { format, text } = file;
  const isPicture = format === 'SVG' || format === 'PNG';
  return (
    <section
      key={format}
      className="export-preview"
      aria-label="Preview"
      data-paper={(isPicture && text.length <= LONGEST_PICTURE) || undefined}
      tabIndex={0}
    >
      {isPicture && text.length > LONGEST_PICTURE ? (
        <p className="hint">This figure is too large to preview. Download and Copy give it all.</p>
      ) : isPicture ? (
        <Picture {...file} />
      ) : (
        <pre>
          {text.slice(0, TEXT_SHOWN)}
          {text.length > TEXT_SHOWN && <i>{'…\n\nThe preview ends here. Download and Copy give it all.'}</i>}
        </pre>
      )}
    </section>
  );
}
