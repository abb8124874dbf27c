import { expect, it } from 'vitest';
import { TopicRequest } from './topic-fallback';
import { topicsOf, wantedSettings } from './topic-specs';

const { summaries, output, deadLetters } = topicsOf('net-9000000');

it('takes the limit that a refusal names, and drops the setting if that is refused too', () => {
  const request = new TopicRequest(summaries, {});
  const reason = 'net-9000000.summaries: segment.bytes is 16777216, and must be from 52428800 to 1073741824';
  expect(request.giveWay(reason)).toBe('with segment.bytes=52428800');
  expect(request.giveWay(reason)).toBe("with the cluster's own segment.bytes");
  expect(Object.keys(request.settings)).toContain('segment.ms');
});

it('takes no number in another unit for a limit', () => {
  const request = new TopicRequest(deadLetters, {});
  request.giveWay('max.message.bytes must be at most 8 MB');
  expect(request.settings).toEqual({ 'cleanup.policy': 'delete' });
});

it('drops all that it can spare when the refusal names nothing, and then gives up', () => {
  const request = new TopicRequest(output, { topicConfig: [{ name: 'segment.ms', value: '5' }] });
  expect([request.giveWay('Not allowed'), request.giveWay('Not allowed')]).toEqual([expect.any(String), undefined]);
  expect(request.settings).toEqual({ ...output.required, 'segment.ms': '5' });
});

it("never gives up compaction or the user's choices", () => {
  const request = new TopicRequest(summaries, {
    replicationFactor: 2,
    topicConfig: [{ name: 'segment.ms', value: '5' }],
  });
  for (const reason of [
    'cleanup.policy must be delete',
    'segment.ms is under 10',
    'Topic replication factor must be 3',
  ]) {
    expect(request.giveWay(reason)).toBeUndefined();
  }
});

it("asks for three replicas when the broker's default is refused", () => {
  const request = new TopicRequest(summaries, {});
  request.giveWay('Topic replication factor must be 3');
  expect(request.replicationFactor).toBe(3);
});

it('lets only a setting that names the topic override a required one', () => {
  const general = { name: 'retention.ms', value: '1' };
  const retentionOf = (spec = output, topicConfig = [general]) => wantedSettings(spec, { topicConfig })['retention.ms'];
  expect([retentionOf(output), retentionOf(deadLetters)]).toEqual([-1, '1']);
  expect(retentionOf(output, [{ ...general, suffix: 'sparsifier' } as typeof general])).toBe('1');
});
