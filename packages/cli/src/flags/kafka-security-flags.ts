import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContext } from 'node:tls';
import { InputError, messageOf } from '@cutstream/core/primitives';
import {
  clientCredentialsTokens,
  type ConnectionSettings,
  mskIamTokens,
  oauthBearer,
  type TokenSource,
} from '@cutstream/runtime/kafka';
import { rotatingSecret } from '@cutstream/runtime/logging';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseList } from './values';

const PASSWORD_MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;
const SASL_MECHANISMS = [...PASSWORD_MECHANISMS, 'oauthbearer', 'aws-msk-iam'] as const;

export interface SecurityFlags {
  kafkaTls?: boolean;
  kafkaCaFile?: string;
  kafkaCertFile?: string;
  kafkaKeyFile?: string;
  kafkaKeyPassphraseFile?: string;
  kafkaSasl?: (typeof SASL_MECHANISMS)[number];
  kafkaUsername?: string;
  kafkaPasswordFile?: string;
  kafkaOauthTokenFile?: string;
  kafkaOauthUrl?: string;
  kafkaOauthClientId?: string;
  kafkaOauthClientSecretFile?: string;
  kafkaOauthScope?: string;
  kafkaOauthExtensions?: Record<string, string>;
  kafkaAwsRegion?: string;
}

export function addSecurityFlags(command: Command): Command {
  return command
    .optionsGroup('Kafka security (files are read again for each new connection):')
    .option('--kafka-tls', 'use TLS; implied by a CA or certificate file, and by aws-msk-iam')
    .option('--kafka-ca-file <file>', "PEM certificates to trust instead of the system's")
    .option('--kafka-cert-file <file>', 'PEM client certificate, for mutual TLS')
    .option('--kafka-key-file <file>', 'PEM key of the client certificate')
    .option('--kafka-key-passphrase-file <file>', "the key's passphrase; or set CUTSTREAM_KAFKA_KEY_PASSPHRASE")
    .addOption(new Option('--kafka-sasl <mechanism>', 'SASL mechanism').choices(SASL_MECHANISMS))
    .option('--kafka-username <name>', 'SASL user')
    .option('--kafka-password-file <file>', 'file with the SASL password; or set CUTSTREAM_KAFKA_PASSWORD')
    .option('--kafka-oauth-token-file <file>', 'oauthbearer: a token that another program keeps fresh')
    .option('--kafka-oauth-url <url>', 'oauthbearer: the token endpoint for client credentials', parseTokenUrl)
    .option('--kafka-oauth-client-id <id>', 'the client id')
    .option('--kafka-oauth-client-secret-file <file>', 'its secret; or set CUTSTREAM_KAFKA_OAUTH_CLIENT_SECRET')
    .option('--kafka-oauth-scope <scope>', 'the scope to ask for')
    .option('--kafka-oauth-extensions <list>', 'SASL extensions as NAME=VALUE, split by commas', parseExtensions)
    .option('--kafka-aws-region <region>', "aws-msk-iam: the cluster's region (default: from --brokers or AWS_REGION)");
}

function parseTokenUrl(text: string): string {
  if (URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)) return text;
  throw new InvalidArgumentError('Expected an http or https URL.');
}

function parseExtensions(text: string): Record<string, string> {
  const pairs = parseList(text).map((item) => /^(?!auth=)([A-Za-z]+)=([\x20-\x7e]+)$/.exec(item)?.slice(1));
  if (pairs.every((pair) => pair !== undefined)) return Object.fromEntries(pairs) as Record<string, string>;
  throw new InvalidArgumentError('Expected NAME=VALUE pairs, as in logicalCluster=lkc-123,identityPoolId=pool-abc.');
}

/** Reads every file once now, so that a wrong one stops the command. */
export function securitySettings(flags: SecurityFlags, brokers: string[]): Omit<ConnectionSettings, 'brokers'> {
  return { tls: tlsSettings(flags), sasl: saslSettings(flags, brokers) };
}

function tlsSettings(flags: SecurityFlags): ConnectionSettings['tls'] {
  const { kafkaCaFile, kafkaCertFile, kafkaKeyFile } = flags;
  if (!kafkaCertFile !== !kafkaKeyFile)
    throw new InputError('mutual TLS needs both --kafka-cert-file and --kafka-key-file');
  if (!flags.kafkaTls && !kafkaCaFile && !kafkaCertFile && flags.kafkaSasl !== 'aws-msk-iam') return undefined;
  const passphrase = rotatingSecret(flags.kafkaKeyPassphraseFile, 'CUTSTREAM_KAFKA_KEY_PASSPHRASE');
  const context = (): SecureContext => {
    const ca = readPem('--kafka-ca-file', kafkaCaFile);
    const cert = readPem('--kafka-cert-file', kafkaCertFile);
    const key = readPem('--kafka-key-file', kafkaKeyFile);
    try {
      return createSecureContext({ ca, cert, key, passphrase: passphrase?.() });
    } catch (error) {
      throw new InputError(
        `cannot use --kafka-cert-file with --kafka-key-file and its passphrase: ${messageOf(error)}`,
      );
    }
  };
  context();
  return context;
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

function saslSettings(flags: SecurityFlags, brokers: string[]): ConnectionSettings['sasl'] {
  const { kafkaSasl: mechanism, kafkaUsername: username, kafkaPasswordFile } = flags;
  if (mechanism !== 'oauthbearer' && Object.keys(flags).some((flag) => flag.startsWith('kafkaOauth'))) {
    throw new InputError('the --kafka-oauth-* flags need --kafka-sasl oauthbearer');
  }
  if (mechanism !== 'aws-msk-iam' && flags.kafkaAwsRegion !== undefined) {
    throw new InputError('--kafka-aws-region needs --kafka-sasl aws-msk-iam');
  }
  if (mechanism === undefined || mechanism === 'oauthbearer' || mechanism === 'aws-msk-iam') {
    if (username !== undefined || kafkaPasswordFile !== undefined) {
      throw new InputError(`a Kafka user or password needs --kafka-sasl ${PASSWORD_MECHANISMS.join(', ')}`);
    }
    if (mechanism === 'oauthbearer') return oauthBearer(oauthTokens(flags), flags.kafkaOauthExtensions);
    return mechanism && oauthBearer(mskIamTokens(flags.kafkaAwsRegion ?? awsRegion(brokers)));
  }
  const password = rotatingSecret(kafkaPasswordFile, 'CUTSTREAM_KAFKA_PASSWORD');
  if (username === undefined || password === undefined) {
    throw new InputError('--kafka-sasl needs --kafka-username, and --kafka-password-file or CUTSTREAM_KAFKA_PASSWORD');
  }
  return {
    mechanism,
    username,
    get password() {
      return password();
    },
  };
}

function oauthTokens(flags: SecurityFlags): TokenSource {
  const { kafkaOauthUrl: url, kafkaOauthClientId: clientId, kafkaOauthScope: scope } = flags;
  const token = rotatingSecret(flags.kafkaOauthTokenFile, 'CUTSTREAM_KAFKA_OAUTH_TOKEN');
  const clientSecret = rotatingSecret(flags.kafkaOauthClientSecretFile, 'CUTSTREAM_KAFKA_OAUTH_CLIENT_SECRET');
  if (token && url === undefined) return { token: () => Promise.resolve(token().trim()) };
  if (token || url === undefined || clientId === undefined || clientSecret === undefined) {
    throw new InputError(
      '--kafka-sasl oauthbearer needs either --kafka-oauth-token-file, or else --kafka-oauth-url, ' +
        '--kafka-oauth-client-id and --kafka-oauth-client-secret-file',
    );
  }
  const { username, password } = new URL(url);
  if (username || password) throw new InputError('--kafka-oauth-url must hold no credentials');
  return clientCredentialsTokens({ url, clientId, clientSecret, scope });
}

function awsRegion(brokers: string[]): string {
  const inName = /\.([a-z]{2}(?:-[a-z]+)+-\d+)\.amazonaws\.com(?:\.cn)?:\d+$/.exec(brokers[0])?.[1];
  const region = inName ?? (process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION);
  if (!region) throw new InputError('--kafka-sasl aws-msk-iam needs --kafka-aws-region or AWS_REGION');
  return region;
}
