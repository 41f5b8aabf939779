import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { effect } from '@preact/signals-core';
import { dependOn } from '../../src/model/depend-on.js';
import { liveModel } from '../support/live-model.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

test('a model that follows its own value is collected once nothing holds it', async () => {
  const fields = [
    {
      name: 'box',
      type: 'group',
      fields: [
        { name: 'side', type: 'number', required: true },
        { name: 'area', type: 'number', compute: 'side * side' },
      ],
    },
  ];
  const dropped = async () => {
    const { model } = await liveModel(fields);
    effect(() => dependOn(model.snapshot));
    return new WeakRef(model);
  };
  const models = await Promise.all(Array.from({ length: 20 }, dropped));
  await setImmediate();
  collect();
  // The engine may hold on to the last few.
  assert.ok(models.filter((model) => model.deref()).length < 5);
});
