import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { LocalBroker } from '../../scripts/kafka/local-broker';
import { cutstream } from '../support/cli';
import { canRunLocalBroker, uniqueName } from '../support/kafka';
import { compilePlugin } from '../support/kafka-java';
import { edge, newPipeline, type Pipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';
import { startTokenEndpoint, unsignedToken } from '../support/token-endpoint';

const PASSWORD = 'correct-horse-battery';
const PASSPHRASE = 'staple-for-the-key';
/** The brokers end a session after this long. */
const SESSION_MS = 4000;
/** Made up. With these set, the AWS SDK looks no further. */
const AWS = {
  AWS_ACCESS_KEY_ID: 'AKIAMADEUPFORTESTS',
  AWS_SECRET_ACCESS_KEY: 'made-up-secret-key',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_PROFILE: '',
  AWS_SESSION_TOKEN: '',
};

/** Keeps events flowing until `isDone`, and checks that each arrives. */
async function flowUntil(pipeline: Pipeline, isDone: () => boolean) {
  await pipeline.aggregator.ready();
  let { events } = await pipeline.aggregator.status();
  do {
    await pipeline.write(0, [edge('a', 'b')]);
    await pipeline.reaches({ events: ++events });
  } while (!isDone());
}

const after = (milliseconds: number) => {
  const end = Date.now() + milliseconds;
  return () => Date.now() > end;
};

describe.skipIf(!canRunLocalBroker)('a secured broker', { timeout: 300_000 }, () => {
  let folder: string;
  let broker: LocalBroker;
  const file = (name: string) => join(folder, name);
  const read = (name: string) => readFileSync(file(name), 'utf8');
  const trust = () => ['--kafka-ca-file', file('ca.pem')];
  const identity = () => ['--kafka-cert-file', file('client.pem'), '--kafka-key-file', file('client.key')];
  const sasl = (mechanism: string) => [...trust(), '--kafka-sasl', mechanism, '--kafka-username', 'cutter'];

  function certify(name: string, ...options: string[]) {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-keyout', `${name}.key`];
    const request = ['req', '-x509', '-subj', `/CN=${name}`, '-out', `${name}.pem`, ...key, ...options];
    execFileSync('openssl', request, { cwd: folder, stdio: 'pipe' });
  }

  /** Replaces a file in one step, as Kubernetes does a mounted secret. */
  function rotate(name: string, content: string) {
    writeFileSync(file('draft'), content);
    renameSync(file('draft'), file(name));
  }

  const on = (listener: string) => ['--brokers', broker.address(listener), '--log-level', 'debug'];

  function produce(listener: string, flags: string[], env = {}, topic = uniqueName()) {
    const args = ['produce', '-', '--brokers', broker.address(listener), '--topic', topic, ...flags];
    return cutstream(args, { input: 'a b 2\n', env });
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'cutstream-'));
    const signed = ['-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'];
    certify('ca', '-nodes');
    certify('broker', '-nodes', ...signed, '-addext', 'subjectAltName=IP:127.0.0.1');
    certify('client', '-passout', `pass:${PASSPHRASE}`, ...signed);
    certify('next-ca', '-nodes');
    certify(
      'next-broker',
      '-nodes',
      '-CA',
      'next-ca.pem',
      '-CAkey',
      'next-ca.key',
      '-addext',
      'subjectAltName=IP:127.0.0.1',
    );
    certify('next-client', '-nodes', '-CA', 'next-ca.pem', '-CAkey', 'next-ca.key');
    await compilePlugin('IamValidator', folder);
    writeFileSync(file('keystore.pem'), read('broker.key') + read('broker.pem'));
    writeFileSync(file('password'), `${PASSWORD}\n`);
    const module = (name: string, options = '') => `org.apache.kafka.common.security.${name} required ${options};`;
    const bearer = (options: string) =>
      module('oauthbearer.OAuthBearerLoginModule', `unsecuredLoginStringClaim_sub="broker" ${options}`);
    broker = await LocalBroker.start({
      listeners: { TLS: 'SSL', MUTUAL: 'SSL', SASL: 'SASL_SSL', OAUTH: 'SASL_SSL', IAM: 'SASL_SSL' },
      plugins: folder,
      settings: {
        'ssl.keystore.type': 'PEM',
        'ssl.keystore.location': file('keystore.pem'),
        'ssl.truststore.type': 'PEM',
        'ssl.truststore.location': file('ca.pem'),
        'listener.name.mutual.ssl.client.auth': 'required',
        'sasl.enabled.mechanisms': 'PLAIN,SCRAM-SHA-256,SCRAM-SHA-512',
        'listener.name.sasl.plain.sasl.jaas.config': module('plain.PlainLoginModule', `user_cutter="${PASSWORD}"`),
        'connections.max.reauth.ms': SESSION_MS,
        'listener.name.oauth.sasl.enabled.mechanisms': 'OAUTHBEARER',
        'listener.name.oauth.oauthbearer.sasl.jaas.config': bearer('unsecuredValidatorRequiredScope="kafka"'),
        'listener.name.iam.sasl.enabled.mechanisms': 'OAUTHBEARER',
        'listener.name.iam.oauthbearer.sasl.jaas.config': bearer(
          `secretKey="${AWS.AWS_SECRET_ACCESS_KEY}" region="eu-west-1"`,
        ),
        'listener.name.iam.oauthbearer.sasl.server.callback.handler.class': 'IamValidator',
        'listener.name.sasl.scram-sha-256.sasl.jaas.config': module('scram.ScramLoginModule'),
        'listener.name.sasl.scram-sha-512.sasl.jaas.config': module('scram.ScramLoginModule'),
      },
      formatArguments: [256, 512].map((bits) => `--add-scram=SCRAM-SHA-${bits}=[name=cutter,password=${PASSWORD}]`),
    });
  }, 300_000);

  afterAll(async () => {
    await broker?.remove();
    rmSync(folder, { recursive: true, force: true });
  });

  it('carries a pipeline over TLS, mutual TLS, PLAIN and SCRAM, and no secret reaches a log', async () => {
    const pipeline = newPipeline(undefined, broker.address());
    const env = { CUTSTREAM_KAFKA_PASSWORD: PASSWORD, CUTSTREAM_KAFKA_KEY_PASSPHRASE: PASSPHRASE };
    expect(await produce('TLS', trust(), {}, pipeline.topic)).toMatchObject({ code: 0 });
    for (const mechanism of ['plain', 'scram-sha-256']) {
      expect(await produce('SASL', sasl(mechanism), env, pipeline.topic)).toMatchObject({ code: 0 });
    }
    const services = [
      pipeline.ingest([...on('SASL'), ...sasl('scram-sha-512'), '--kafka-password-file', file('password')]),
      pipeline.aggregate([...on('MUTUAL'), ...trust(), ...identity()], { env }),
    ];
    await pipeline.reaches({ events: 3, totalWeight: 6 });
    for (const service of services) {
      expect(await service.stop()).toBe(0);
      for (const secret of [PASSWORD, PASSPHRASE, 'PRIVATE KEY']) expect(service.log()).not.toContain(secret);
    }
  });

  it('refuses a wrong password at once, and the error does not repeat it', async () => {
    const env = { CUTSTREAM_KAFKA_PASSWORD: 'not-the-password' };
    const ingest = newPipeline(undefined, broker.address('SASL')).ingest(sasl('scram-sha-256'), { env });
    expect(await ingest.exited).toBe(1);
    expect(ingest.log()).toMatch(/authentication failed/i);
    expect(ingest.log()).not.toContain('not-the-password');
  });

  it('is not trusted without its CA, and does not trust a client without a certificate', async () => {
    const refusal = { code: 1, stderr: expect.stringMatching(/certificate.*check the --kafka-\* flags/s) };
    expect(await produce('TLS', ['--kafka-tls'])).toMatchObject(refusal);
    expect(await produce('MUTUAL', trust())).toMatchObject(refusal);
  });

  it('is not reached with security flags that are incomplete', async () => {
    const usage = (text: string) => ({ code: 2, stderr: expect.stringContaining(text) });
    expect(await produce('SASL', sasl('plain'))).toMatchObject(usage('CUTSTREAM_KAFKA_PASSWORD'));
    expect(await produce('MUTUAL', identity())).toMatchObject(usage('passphrase'));
    expect(await produce('TLS', ['--kafka-ca-file', file('password')])).toMatchObject(usage('PEM'));
  });

  it('renews OAuth tokens and sessions, from an endpoint and from a file', async () => {
    const endpoint = await startTokenEndpoint({ clientId: 'cut:ter', secret: 'first s3cret+', lifeMs: 2 * SESSION_MS });
    const fileTokens: string[] = [];
    const renewFile = () => rotate('token', fileTokens[fileTokens.push(unsignedToken(3 * SESSION_MS, 'kafka')) - 1]);
    renewFile();
    const renewing = setInterval(renewFile, 1000);
    onTestFinished(() => clearInterval(renewing));
    rotate('client-secret', endpoint.secret);

    const pipeline = newPipeline(undefined, broker.address());
    await pipeline.createTopic(1);
    const oauth = [...on('OAUTH'), ...trust(), '--kafka-sasl', 'oauthbearer'];
    const ingest = pipeline.ingest([
      ...[
        ...oauth,
        '--kafka-oauth-url',
        endpoint.url,
        '--kafka-oauth-client-id',
        'cut:ter',
        '--kafka-oauth-scope',
        'kafka',
      ],
      ...['--kafka-oauth-client-secret-file', file('client-secret'), '--session-timeout', '10s'],
    ]);
    const aggregator = pipeline.aggregate([
      ...oauth,
      '--kafka-oauth-token-file',
      file('token'),
      '--kafka-oauth-extensions',
      'pool=a',
    ]);
    await flowUntil(pipeline, () => true);
    const firstTokensExpired = after(3 * SESSION_MS);
    rotate('client-secret', (endpoint.secret = 'second-secret'));
    const issuedBefore = endpoint.tokens.length;
    await flowUntil(pipeline, () => firstTokensExpired() && endpoint.tokens.length >= issuedBefore + 2);

    expect(ingest.log().match(/joined the group/g)).toHaveLength(1);
    for (const service of [ingest, aggregator]) {
      expect(service.log()).not.toContain('trying again');
      for (const secret of [...endpoint.tokens, ...fileTokens, 's3cret']) expect(service.log()).not.toContain(secret);
    }
  });

  it('says why a token was refused, by its issuer or by the broker', async () => {
    const { url } = await startTokenEndpoint({ clientId: 'cutter', secret: 'right', lifeMs: 60_000 });
    const flags = [
      ...trust(),
      '--kafka-sasl',
      'oauthbearer',
      '--kafka-oauth-url',
      url,
      '--kafka-oauth-client-id',
      'cutter',
    ];
    const withSecret = (secret: string) => produce('OAUTH', flags, { CUTSTREAM_KAFKA_OAUTH_CLIENT_SECRET: secret });
    expect(await withSecret('wrong')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/HTTP 401: invalid_client/),
    });
    expect(await withSecret('right')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/refused the token.*insufficient_scope/),
    });
  });

  it('signs in with AWS credentials, as MSK asks, and again when a session ends', async () => {
    const iam = (region: string) => [...trust(), '--kafka-sasl', 'aws-msk-iam', '--kafka-aws-region', region];
    const pipeline = newPipeline(undefined, broker.address());
    await pipeline.createTopic(1);
    const ingest = pipeline.ingest([...on('IAM'), ...iam('eu-west-1')], { env: AWS });
    pipeline.aggregate();
    await ingest.ready();
    await flowUntil(pipeline, after(1.5 * SESSION_MS));
    expect(ingest.log()).not.toMatch(/trying again|made-up-secret-key/);
    expect(await produce('IAM', iam('us-east-2'), AWS)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('invalid_token'),
    });
  });

  // Last, since it leaves the broker with other credentials.
  it('takes up a rotated password, CA and client certificate without a restart', async () => {
    const pipeline = newPipeline(undefined, broker.address());
    await pipeline.createTopic(1);
    const env = { CUTSTREAM_KAFKA_KEY_PASSPHRASE: PASSPHRASE };
    const ingest = pipeline.ingest([...on('SASL'), ...sasl('plain'), '--kafka-password-file', file('password')]);
    pipeline.aggregate([...on('MUTUAL'), ...trust(), ...identity()], { env });
    await ingest.ready();
    await flowUntil(pipeline, () => true);

    await broker.kill();
    const settings = join(broker.folder, 'server.properties');
    writeFileSync(settings, readFileSync(settings, 'utf8').replace(PASSWORD, 'the-next-password'));
    rotate('keystore.pem', read('next-broker.key') + read('next-broker.pem'));
    for (const name of ['ca.pem', 'client.pem', 'client.key']) rotate(name, read(`next-${name}`));
    await broker.launch();
    await eventually(async () => expect(await ingest.text('/readyz')).toMatch(/authentication failed/i));
    rotate('password', 'the-next-password');
    await flowUntil(pipeline, () => true);
    expect(ingest.log()).not.toContain('the-next-password');
  });
});
