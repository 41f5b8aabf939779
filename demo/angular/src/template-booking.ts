import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { lastBooking, metadata, type Booking } from './booking';
import { DynamicFormDirective } from './dynamic-form.directive';

@Component({
  selector: 'template-booking',
  imports: [FormsModule, DynamicFormDirective],
  template: `
    <section aria-labelledby="template">
      <h2 id="template">ngModel</h2>
      <dynamic-form
        #form
        #model="ngModel"
        [(ngModel)]="booking"
        [metadata]="metadata"
        [disabled]="locked()"
        (submit)="book($event.detail.value)"
      />
      <div class="tools">
        <button (click)="form.submit()">Book</button>
        <button (click)="booking.set(lastBooking)">Same as last time</button>
        <label><input type="checkbox" [(ngModel)]="locked"> Lock</label>
      </div>
      <dl>
        <dt>Answers</dt><dd>{{ json(booking()) }}</dd>
        <dt>Validity</dt><dd>{{ model.status }}</dd>
        <dt>Touched</dt><dd>{{ model.touched }}</dd>
        <dt>Dirty</dt><dd>{{ model.dirty }}</dd>
        <dt>Booked for</dt><dd>{{ booked()?.name }}</dd>
      </dl>
    </section>
  `,
})
export class TemplateBooking {
  readonly metadata = metadata;
  readonly lastBooking = lastBooking;
  readonly json = JSON.stringify;
  readonly booking = signal<Booking>({ hours: 1 });
  readonly locked = signal(false);
  readonly booked = signal<Booking | undefined>(undefined);

  book(value: unknown): void {
    this.booked.set(value as Booking);
  }
}
