import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { LocalBroker } from '../../scripts/kafka/local-broker';
import { cutstream } from '../support/cli';
import { canRunLocalBroker, uniqueName } from '../support/kafka';
import { newPipeline } from '../support/kafka-pipeline';

const PASSWORD = 'correct-horse-battery';
const PASSPHRASE = 'staple-for-the-key';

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
    writeFileSync(file('keystore.pem'), read('broker.key') + read('broker.pem'));
    writeFileSync(file('password'), `${PASSWORD}\n`);
    const module = (name: string, options = '') => `org.apache.kafka.common.security.${name} required ${options};`;
    broker = await LocalBroker.start({
      listeners: { TLS: 'SSL', MUTUAL: 'SSL', SASL: 'SASL_SSL' },
      settings: {
        'ssl.keystore.type': 'PEM',
        'ssl.keystore.location': file('keystore.pem'),
        'ssl.truststore.type': 'PEM',
        'ssl.truststore.location': file('ca.pem'),
        'listener.name.mutual.ssl.client.auth': 'required',
        'sasl.enabled.mechanisms': 'PLAIN,SCRAM-SHA-256,SCRAM-SHA-512',
        'listener.name.sasl.plain.sasl.jaas.config': module('plain.PlainLoginModule', `user_cutter="${PASSWORD}"`),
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
    const on = (listener: string) => ['--brokers', broker.address(listener), '--log-level', 'debug'];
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
});
