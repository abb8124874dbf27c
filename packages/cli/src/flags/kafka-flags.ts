import { readFileSync } from 'node:fs';
import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { ConnectionSettings } from '@cutstream/runtime/kafka';
import { readSecret } from '@cutstream/runtime/logging';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseList } from './values';

const SASL_MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;
const DEFAULT_PORT = 9092;
/** Kafka allows 249 characters, and the pipeline's topics add a suffix to its name. */
const NAME = /^(?!\.\.?$)[\w.-]{1,230}$/;

export interface KafkaFlags {
  brokers: string[];
  kafkaTls?: boolean;
  kafkaCaFile?: string;
  kafkaCertFile?: string;
  kafkaKeyFile?: string;
  kafkaKeyPassphraseFile?: string;
  kafkaSasl?: (typeof SASL_MECHANISMS)[number];
  kafkaUsername?: string;
  kafkaPasswordFile?: string;
}

export function parseKafkaName(text: string): string {
  if (NAME.test(text)) return text;
  throw new InvalidArgumentError('Expected up to 230 letters, digits, dots, dashes and underscores.');
}

function parseBrokers(text: string): string[] {
  const brokers = parseList(text).map((broker) => (broker.includes(':') ? broker : `${broker}:${DEFAULT_PORT}`));
  const isAddress = (broker: string): boolean => /^[\w.-]+:\d+$/.test(broker) && Number(broker.split(':')[1]) < 2 ** 16;
  if (brokers.length > 0 && brokers.every(isAddress)) return brokers;
  throw new InvalidArgumentError('Expected HOST:PORT, or several split by commas.');
}

/** Starts the "Kafka" group of the help, which a command's own Kafka flags then join. */
export function addBrokersFlag(command: Command): Command {
  return command
    .optionsGroup('Kafka:')
    .requiredOption('--brokers <list>', 'bootstrap brokers as HOST:PORT, split by commas', parseBrokers);
}

export function addSecurityFlags(command: Command): Command {
  return command
    .optionsGroup('Kafka security:')
    .option('--kafka-tls', 'use TLS; implied by a CA or certificate file')
    .option('--kafka-ca-file <file>', "PEM certificates to trust instead of the system's")
    .option('--kafka-cert-file <file>', 'PEM client certificate, for mutual TLS')
    .option('--kafka-key-file <file>', 'PEM key of the client certificate')
    .option('--kafka-key-passphrase-file <file>', "the key's passphrase; or set CUTSTREAM_KAFKA_KEY_PASSPHRASE")
    .addOption(new Option('--kafka-sasl <mechanism>', 'SASL mechanism').choices(SASL_MECHANISMS))
    .option('--kafka-username <name>', 'SASL user')
    .option('--kafka-password-file <file>', 'file with the SASL password; or set CUTSTREAM_KAFKA_PASSWORD');
}

export function connectionSettings(flags: KafkaFlags): ConnectionSettings {
  return { brokers: flags.brokers, tls: tlsSettings(flags), sasl: saslSettings(flags) };
}

function tlsSettings(flags: KafkaFlags): ConnectionOptions | undefined {
  const ca = readPem('--kafka-ca-file', flags.kafkaCaFile);
  const cert = readPem('--kafka-cert-file', flags.kafkaCertFile);
  const key = readPem('--kafka-key-file', flags.kafkaKeyFile);
  if (!cert !== !key) throw new InputError('mutual TLS needs both --kafka-cert-file and --kafka-key-file');
  if (!flags.kafkaTls && !ca && !cert) return undefined;
  const passphrase = readSecret(flags.kafkaKeyPassphraseFile, 'CUTSTREAM_KAFKA_KEY_PASSPHRASE');
  try {
    return { secureContext: createSecureContext({ ca, cert, key, passphrase }) };
  } catch (error) {
    throw new InputError(`cannot use --kafka-cert-file with --kafka-key-file and its passphrase: ${messageOf(error)}`);
  }
}

function readPem(flag: string, file: string | undefined): string | undefined {
  if (file === undefined) return undefined;
  try {
    const text = readFileSync(file, 'utf8');
    if (text.includes('-----BEGIN ')) return text;
  } catch (error) {
    throw new InputError(`cannot read ${flag} ${file}: ${messageOf(error)}`);
  }
  throw new InputError(`${flag} ${file} is not in PEM format`);
}

function saslSettings(flags: KafkaFlags): ConnectionSettings['sasl'] {
  const { kafkaSasl: mechanism, kafkaUsername: username, kafkaPasswordFile } = flags;
  if (mechanism === undefined) {
    if (username === undefined && kafkaPasswordFile === undefined) return undefined;
    throw new InputError(`a Kafka user or password needs --kafka-sasl ${SASL_MECHANISMS.join(', ')}`);
  }
  const password = readSecret(kafkaPasswordFile, 'CUTSTREAM_KAFKA_PASSWORD');
  if (username === undefined || password === undefined) {
    throw new InputError('--kafka-sasl needs --kafka-username, and --kafka-password-file or CUTSTREAM_KAFKA_PASSWORD');
  }
  return { mechanism, username, password };
}
