"""A Kafka client with no code in common with the product. Usage: kafka-client.py ACTION < request.json"""
import io
import json
import pathlib
import sys

import fastavro
from confluent_kafka import Consumer, KafkaError, Producer, TopicPartition

SCHEMAS = pathlib.Path(__file__).parents[2] / "schemas"


def shipped(name):
    return json.loads((SCHEMAS / f"{name}.avsc").read_text())


def encode(record):
    """A record has `avro` (with `schema`, and `schemaId` to frame it), `json`, `text`, or none for a tombstone."""
    if "avro" in record:
        schema = record.get("schema", "edge")
        out = io.BytesIO()
        if "schemaId" in record:
            out.write(b"\0" + record["schemaId"].to_bytes(4, "big"))
        fastavro.schemaless_writer(out, shipped(schema) if isinstance(schema, str) else schema, record["avro"])
        return out.getvalue()
    if "hex" in record:
        return bytes.fromhex(record["hex"])
    if "json" in record:
        return json.dumps(record["json"]).encode()
    return (record["text"] * record.get("length", 1)).encode() if "text" in record else None


def send(producer, topic, records):
    failures = []
    for record in records:
        value = encode(record)
        headers = record.get("headers")
        if "schemaHeader" in record:
            headers = {"__value_schema_id": bytes.fromhex(record["schemaHeader"])}
        for _ in range(record.get("copies", 1)):
            producer.produce(
                topic,
                value,
                record.get("key"),
                partition=record.get("partition", -1),
                timestamp=record.get("timestamp", 0),
                headers=headers,
                on_delivery=lambda error, _: error and failures.append(error),
            )
    assert producer.flush(120) == 0 and not failures, failures[:1]


def producer_of(brokers, settings):
    defaults = {"partitioner": "murmur2", "enable.idempotence": True, "queue.buffering.max.messages": 1000000}
    return Producer({"bootstrap.servers": brokers, **defaults, **settings})


def produce(brokers, topic, runs):
    """Each run has its own `settings` and `records`."""
    for run in runs:
        producer = producer_of(brokers, run.get("settings", {}))
        producer.list_topics(topic)
        send(producer, topic, run["records"])


def transact(brokers, topic, steps):
    """A step is [producer's name, records] or [producer's name, "commit" or "abort"]."""
    producers, in_transaction = {}, set()
    for name, step in steps:
        if name not in producers:
            producers[name] = producer_of(brokers, {"transactional.id": f"{topic}-{name}"})
            producers[name].init_transactions()
            producers[name].list_topics(topic)
        if isinstance(step, str):
            getattr(producers[name], f"{step}_transaction")()
            in_transaction.remove(name)
            continue
        if name not in in_transaction:
            producers[name].begin_transaction()
            in_transaction.add(name)
        send(producers[name], topic, step)


def consume(brokers, topic, partitions=1, schema=None):
    settings = {"group.id": "unused", "enable.auto.commit": False, "enable.partition.eof": True, "check.crcs": True}
    consumer = Consumer({"bootstrap.servers": brokers, **settings})
    consumer.assign([TopicPartition(topic, partition, -2) for partition in range(partitions)])
    records = []
    while partitions > 0:
        message = consumer.poll()
        if message.error():
            assert message.error().code() == KafkaError._PARTITION_EOF, message.error()
            partitions -= 1
            continue
        value = message.value()
        records.append(
            {
                "partition": message.partition(),
                "key": message.key() and message.key().decode(),
                "value": fastavro.schemaless_reader(io.BytesIO(value), shipped(schema))
                if schema
                else value and value.decode(errors="replace"),
                "headers": {name: text.decode() for name, text in message.headers() or []},
            }
        )
    return records


action = {"produce": produce, "transact": transact, "consume": consume}[sys.argv[1]]
json.dump(action(**json.load(sys.stdin)), sys.stdout, default=lambda time: round(time.timestamp() * 1000))
