<script setup lang="ts">
import type { DynamicForm, Validity } from 'dynamic-form-element';
import { ref, useTemplateRef } from 'vue';
import { lastBooking, metadata, type Booking } from './booking';

const form = useTemplateRef<DynamicForm>('form');
const booking = ref<Booking>({ hours: 1 });
const validity = ref<Validity>('pending');
const locked = ref(false);
const booked = ref<Booking>();
</script>

<template>
  <h1>Book a room</h1>
  <section>
    <dynamic-form
      ref="form"
      v-model="booking"
      :metadata="metadata"
      :disabled="locked"
      @validchange="validity = $event.detail.valid"
      @submit="booked = $event.detail.value as Booking"
    />
    <div class="tools">
      <button @click="form?.submit()">Book</button>
      <button @click="booking = { ...lastBooking }">Same as last time</button>
      <button @click="booking.hours = (booking.hours ?? 0) + 1">One more hour</button>
      <label><input v-model="locked" type="checkbox" /> Lock</label>
    </div>
    <dl>
      <dt>Answers</dt>
      <dd>{{ JSON.stringify(booking) }}</dd>
      <dt>Validity</dt>
      <dd>{{ validity }}</dd>
      <dt>Booked for</dt>
      <dd>{{ booked?.name }}</dd>
    </dl>
  </section>
</template>
