name: members
title: Join the sailing club
description: Membership runs until the end of the season.
fields:
  - type: row
    fields:
      - { name: name, label: Full name, required: true, maxLength: 80, trim: true, autocomplete: name }
      - {
          name: email,
          label: Email,
          format: email,
          required: true,
          maxLength: 200,
          autocomplete: email,
          validator: unused,
          column: { unique: true },
        }
  - type: row
    fields:
      - {
          name: born,
          type: date,
          label: Date of birth,
          required: true,
          min: '1900-01-01',
          max: today,
          autocomplete: bday,
        }
      - name: experience
        type: select
        label: Experience
        options: [{ value: 0, label: Never sailed }, { value: 1, label: Crew }, { value: 2, label: Skipper }]
  - name: plan
    type: segmented
    label: Membership
    required: true
    default: adult
    options: [{ value: adult, label: Adult }, { value: student, label: Student }, { value: social, label: Shore only }]
  - { name: school, label: School or university, maxLength: 120, required: true, visibleWhen: plan == 'student' }
  - name: boats
    type: list
    label: Boats
    itemLabel: Boat
    description: A space in the yard costs €12 a metre.
    max: 5
    lock: [duplicate]
    fields:
      - { name: name, label: Boat name, required: true, maxLength: 60 }
      - { name: metres, type: number, label: Length in metres, required: true, min: 2, max: 20, step: 0.1 }
  - {
      name: fee,
      type: currency,
      currency: EUR,
      label: Fee for the season,
      compute: "round((plan == 'adult' ? 180 : 60) + 12 * sum(boats.metres), 2)",
    }
  - { name: terms, type: checkbox, label: I accept the club’s rules, required: true }
actions:
  - { type: submit, label: Join }
