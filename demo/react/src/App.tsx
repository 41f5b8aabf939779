import type { DynamicForm, Validity } from 'dynamic-form-element';
import 'dynamic-form-element/react';
import { useRef, useState } from 'react';
import { lastBooking, metadata, type Booking } from './booking';

export function App() {
  const form = useRef<DynamicForm>(null);
  const [booking, setBooking] = useState<Booking>({ hours: 1 });
  const [validity, setValidity] = useState<Validity>('pending');
  const [locked, setLocked] = useState(false);
  const [booked, setBooked] = useState<Booking>();

  return (
    <>
      <h1>Book a room</h1>
      <section>
        <dynamic-form
          ref={form}
          metadata={metadata}
          value={booking}
          disabled={locked}
          onchange={(event) => setBooking(event.detail.value as Booking)}
          onvalidchange={(event) => setValidity(event.detail.valid)}
          onsubmit={(event) => setBooked(event.detail.value as Booking)}
        />
        <div className="tools">
          <button onClick={() => form.current?.submit()}>Book</button>
          <button onClick={() => setBooking(lastBooking)}>Same as last time</button>
          <label>
            <input type="checkbox" checked={locked} onChange={(event) => setLocked(event.target.checked)} /> Lock
          </label>
        </div>
        <dl>
          <dt>Answers</dt>
          <dd>{JSON.stringify(booking)}</dd>
          <dt>Validity</dt>
          <dd>{validity}</dd>
          <dt>Booked for</dt>
          <dd>{booked?.name}</dd>
        </dl>
      </section>
    </>
  );
}
