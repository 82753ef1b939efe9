// In WebKit, the workers of a page that was opened as a file can read no Blob, not even their own. The page can.

interface Errand {
  unreadable: Blob;
}

/** In a worker: has the page read the blob, and transfer its bytes. */
function readByPage(blob: Blob): Promise<ArrayBuffer> {
  const { port1, port2 } = new MessageChannel();
  postMessage({ unreadable: blob } satisfies Errand, { transfer: [port2] });
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      if (data instanceof ArrayBuffer) resolve(data);
      else reject(new DOMException(data, 'NotReadableError'));
    };
  });
}

/** In a worker: makes blobs readable where they are not, for libraries as for our own code. */
export function mendBlobs(): void {
  const { arrayBuffer } = Blob.prototype;
  Blob.prototype.arrayBuffer = function () {
    return arrayBuffer.call(this).catch(() => readByPage(this));
  };
  const { text } = Blob.prototype;
  Blob.prototype.text = function () {
    return text.call(this).catch(async () => new TextDecoder().decode(await readByPage(this)));
  };
}

/** On the page: reads the blobs that a worker cannot, and sends back their bytes. */
export function readBlobsFor(worker: Worker): void {
  worker.addEventListener('message', ({ data, ports: [port] }: MessageEvent<Partial<Errand>>) => {
    data.unreadable?.arrayBuffer().then(
      (bytes) => port.postMessage(bytes, [bytes]),
      (error: Error) => port.postMessage(error.message),
    );
  });
}
