/**
 * A JSON Schema with hints for its widgets. Its reader, the radio buttons and the switch each come as a chunk of their
 * own.
 */
export const metadata = {
  schema: {
    type: 'object',
    required: ['name'],
    properties: {
      name: { type: 'string', title: 'Name' },
      hours: { type: 'number', title: 'Hours', minimum: 0.5 },
      room: { type: 'string', title: 'Room', enum: ['Attic', 'Library', 'Studio'] },
      projector: { type: 'boolean', title: 'Projector' },
    },
  },
  uiSchema: { room: { 'ui:widget': 'radio' }, projector: { 'ui:widget': 'switch' } },
};

export interface Booking {
  name?: string;
  hours?: number;
  room?: string;
  projector?: boolean;
}

export const lastBooking: Booking = { name: 'Ada', hours: 2, room: 'Library' };
