import type { VNode } from 'preact';
import { download } from './download.ts';
import { useExport } from './outdated.ts';

interface DownloadButtonProps {
  format: string;
  about?: string;
  file: string;
  content: Parameters<typeof download>[1];
}

export function DownloadButton({ format, about, file, content }: DownloadButtonProps): VNode {
  return (
    <button type="button" aria-label={`Download ${format}: ${about}`} {...useExport(() => download(file, content))}>
      {format}
    </button>
  );
}
