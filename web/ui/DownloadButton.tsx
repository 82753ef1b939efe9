import type { VNode } from 'preact';
import { download } from './download.ts';

interface DownloadButtonProps {
  format: string;
  about?: string;
  file: string;
  content: Parameters<typeof download>[1];
}

export function DownloadButton({ format, about, file, content }: DownloadButtonProps): VNode {
  return (
    <button type="button" aria-label={`Download ${format}: ${about}`} onClick={() => download(file, content)}>
      {format}
    </button>
  );
}
