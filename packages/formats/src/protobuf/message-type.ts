export const SCALARS = [
  ...['double', 'float', 'int32', 'int64', 'uint32', 'uint64', 'sint32', 'sint64', 'bool'],
  ...['fixed32', 'fixed64', 'sfixed32', 'sfixed64', 'string', 'bytes'],
];

/** As much of a protobuf message's type as reading needs. */
export interface MessageType {
  name: string;
  fields: MessageField[];
}

export interface MessageField {
  number: number;
  name: string;
  /** A scalar's name, or `enum`, `message`, `timestamp` or `wrapper`. */
  type: string;
  /** Of a message, or of a wrapper around one value. */
  message?: MessageType;
  symbols?: Record<number, string>;
  repeated?: boolean;
  /** The writer leaves out a value of zero, as proto3 does unless the field is optional. */
  omitsZero?: boolean;
}
