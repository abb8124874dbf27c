/* A topic's id (KIP-516, Kafka 2.8 and later) tells it from an earlier topic of the same name. */
import { type Broker, metadataBytes } from './internals';

/** The first version of Metadata that has topic ids. */
const VERSION = 10;
const ID_BYTES = 16;

/** The id as Kafka's tools print it. Undefined if the broker gives none. */
export async function askTopicId(broker: Broker, topic: string): Promise<string | undefined> {
  const name = Buffer.from(topic);
  const request = Buffer.concat([
    Buffer.of(0, 2), // no tagged fields in the header; a list of one topic
    Buffer.alloc(ID_BYTES),
    name.length < 127 ? Buffer.of(name.length + 1) : Buffer.of(((name.length + 1) & 127) | 128, (name.length + 1) >> 7),
    name,
    Buffer.alloc(5), // no tagged fields, no creation, and no authorized operations
  ]);
  const response = await metadataBytes(broker, VERSION, request);
  const id = response && firstTopicId(response);
  return id?.some((byte) => byte !== 0) ? id.toString('base64url') : undefined;
}

function firstTopicId(bytes: Buffer): Buffer {
  let at = 0;
  const skip = (length: number): void => void (at += length);
  const varint = (): number => {
    let value = 0;
    for (let scale = 1, byte = 128; byte & 128; scale *= 128) value += ((byte = bytes.readUInt8(at++)) & 127) * scale;
    return value;
  };
  // Lengths of strings and lists are stored plus one, and 0 stands for null.
  const skipString = (): void => skip(Math.max(0, varint() - 1));
  const skipTaggedFields = (): void => {
    for (let left = varint(); left > 0; left--) {
      varint();
      skip(varint());
    }
  };

  skipTaggedFields();
  skip(4); // throttle time
  for (let brokers = varint() - 1; brokers > 0; brokers--) {
    skip(4); // node id
    skipString(); // host
    skip(4); // port
    skipString(); // rack
    skipTaggedFields();
  }
  skipString(); // cluster id
  skip(4); // controller id
  varint(); // number of topics
  skip(2); // error code
  skipString(); // name
  return bytes.subarray(at, at + ID_BYTES);
}
