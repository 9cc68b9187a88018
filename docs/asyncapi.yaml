asyncapi: 3.0.0
info:
  title: Sextant's events
  version: '1'
  description: >-
    The same CloudEvents, in structured JSON, on a Kafka topic, as server-sent events and as webhooks.
    Each arrives at least once, and none holds message text.
defaultContentType: application/cloudevents+json

servers:
  broker:
    host: '{broker}'
    protocol: kafka
    variables:
      broker:
        description: SEXTANT_KAFKA
  api:
    host: 127.0.0.1:7380
    protocol: http
    security:
      - type: http
        scheme: bearer
  receiver:
    host: '{host}'
    protocol: https
    variables:
      host:
        description: The host in a webhook's URL.

channels:
  topic:
    address: sextant.events
    description: Every user's events. Those about one run or person share a key.
    servers:
      - $ref: '#/servers/broker'
    messages: &events
      task.completed:
        $ref: '#/components/messages/task.completed'
      task.failed:
        $ref: '#/components/messages/task.failed'
      run.waiting:
        $ref: '#/components/messages/run.waiting'
      run.completed:
        $ref: '#/components/messages/run.completed'
      person.erased:
        $ref: '#/components/messages/person.erased'
      facts.deleted:
        $ref: '#/components/messages/facts.deleted'
  stream:
    address: /api/v1/events
    description: The caller's events, as text/event-stream. Send Last-Event-ID to resume on any dispatcher.
    servers:
      - $ref: '#/servers/api'
    messages: *events
  webhook:
    address: null
    description: >-
      The owner's events, one a POST, with the headers webhook-id, webhook-timestamp and webhook-signature of the
      Standard Webhooks specification.
    servers:
      - $ref: '#/servers/receiver'
    messages: *events

operations:
  publish:
    action: send
    channel:
      $ref: '#/channels/topic'
  stream:
    action: send
    channel:
      $ref: '#/channels/stream'
  deliver:
    action: send
    channel:
      $ref: '#/channels/webhook'

components:
  messages:
    task.completed:
      summary: A task has finished its work.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: task.completed}
              data: {$ref: '#/components/schemas/Task'}
    task.failed:
      summary: A task has failed for good.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: task.failed}
              data: {$ref: '#/components/schemas/Task'}
    run.waiting:
      summary: A run waits for an answer from its owner.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: run.waiting}
              data: {$ref: '#/components/schemas/Run'}
    run.completed:
      summary: A run has ended, in any way. A retried run ends again.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: run.completed}
              data: {$ref: '#/components/schemas/Run'}
    person.erased:
      summary: Everything about a person has been erased.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: person.erased}
              data: {$ref: '#/components/schemas/Erasure'}
    facts.deleted:
      summary: Some of a person's facts have been deleted.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: facts.deleted}
              data: {$ref: '#/components/schemas/Erasure'}

  schemas:
    CloudEvent:
      type: object
      required: [specversion, id, source, type, time, datacontenttype, data]
      properties:
        specversion: {const: '1.0'}
        id: {type: string, pattern: '^[0-9]+$', description: Rises from each of a user's events to the next.}
        source: {const: /sextant}
        type: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {const: application/json}
        data: {type: object}
    Run:
      type: object
      required: [run_id, pack, status]
      properties:
        run_id: {type: string, format: uuid}
        pack: {type: string}
        status: {enum: [waiting, completed, partial, failed, cancelled]}
    Task:
      type: object
      required: [run_id, pack, status, task]
      properties:
        run_id: {type: string, format: uuid}
        pack: {type: string}
        status: {enum: [completed, failed]}
        task: {type: string, description: The task's name. In a profile run it is the framework's slug.}
    Erasure:
      type: object
      required: [person, subject]
      properties:
        person: {type: string, description: The person's id.}
        subject: {type: string, format: uuid, description: The key of what workers must drop from their caches.}
