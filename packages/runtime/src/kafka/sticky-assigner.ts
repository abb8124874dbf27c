import kafkajs, { type PartitionAssigner } from 'kafkajs';

const { MemberAssignment, MemberMetadata } = kafkajs.AssignerProtocol;
const NAME = 'cutstream-sticky';
const VERSION = 0;

/** Shares the partitions evenly, and moves as few as it can. `claims` holds what each member owns now. */
export function sharePartitions(count: number, claims: number[][]): number[][] {
  const shares = claims.map((): number[] => []);
  const free = new Set(Array.from({ length: count }, (_, partition) => partition));
  // Those who own most get the places that an uneven split leaves over.
  const members = [...claims.keys()].sort((a, b) => claims[b].length - claims[a].length);
  const fill = (candidatesOf: (member: number) => Iterable<number>): void =>
    members.forEach((member, rank) => {
      const quota = Math.ceil((count - rank) / claims.length);
      for (const partition of candidatesOf(member)) {
        if (shares[member].length < quota && free.delete(partition)) shares[member].push(partition);
      }
    });
  fill((member) => claims[member]);
  fill(() => free);
  return shares;
}

/** A partition that moves is restored and written anew, so kafkajs's round robin would make every rebalance dear. */
export function stickyAssigner(topic: string, owned: () => number[]): PartitionAssigner {
  return ({ cluster }) => ({
    name: NAME,
    version: VERSION,
    protocol: () => {
      const userData = Buffer.from(JSON.stringify(owned()));
      return { name: NAME, metadata: MemberMetadata.encode({ version: VERSION, topics: [topic], userData }) };
    },
    assign: ({ members }) => {
      const claims = members.map(
        ({ memberMetadata }) => JSON.parse(MemberMetadata.decode(memberMetadata)!.userData.toString()) as number[],
      );
      const shares = sharePartitions(cluster.findTopicPartitionMetadata(topic).length, claims);
      const encode = (share: number[]): Buffer =>
        MemberAssignment.encode({
          version: VERSION,
          assignment: share.length > 0 ? { [topic]: share } : {},
          userData: Buffer.alloc(0),
        });
      return Promise.resolve(members.map(({ memberId }, i) => ({ memberId, memberAssignment: encode(shares[i]) })));
    },
  });
}
