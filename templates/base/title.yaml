# The title page. {name} is a field of note.yaml, and {words.name} a word of the language.
items:
  - {text: "{ministry}", style: form-capitals}
  - {text: "{institution}", style: form-capitals}
  - space: 4
  - if: faculty
    row: [{text: "{faculty}", line: yes, caption: "{words.form_caption_faculty}"}]
  - if: department
    row: [{text: "{department}", line: yes, caption: "{words.form_caption_department}"}]
  - stretch: 4
  - {text: "{kind}", style: form-kind}
  - space: 2
  - {text: "{work}", style: form-center}
  - space: 6
  - {text: "{words.form_on_topic}", style: form-center}
  - space: 2
  - {lines: "{title}", style: form-topic, line: yes}
  - space: 4
  - {text: "{words.form_by_programme}", style: form-center}
  - {text: "{words.form_in_speciality}", style: form-center}
  - space: 6
  - {text: "{designation}", style: form-strong}
  - stretch: 3
  - row:
      - {text: "{words.form_done_by}\n{words.form_of_group}"}
      - {width: 30, line: yes, caption: "{words.form_caption_signature}"}
      - {text: "{student}", width: 62, line: yes, caption: "{words.form_caption_name}"}
  - row:
      - {text: "{words.form_supervisor}\n{supervisor_position}"}
      - {width: 30, line: yes, caption: "{words.form_caption_signature}"}
      - {text: "{supervisor}", width: 62, line: yes, caption: "{words.form_caption_name}"}
  - if: consultant
    row:
      - {text: "{words.form_consultant}\n{consultant_position}"}
      - {width: 30, line: yes, caption: "{words.form_caption_signature}"}
      - {text: "{consultant}", width: 62, line: yes, caption: "{words.form_caption_name}"}
  - if: reviewer
    row:
      - {text: "{words.form_reviewer}\n{reviewer_position}"}
      - {width: 30, line: yes, caption: "{words.form_caption_signature}"}
      - {text: "{reviewer}", width: 62, line: yes, caption: "{words.form_caption_name}"}
  - if: inspector
    row:
      - {text: "{words.form_inspector}\n{inspector_position}"}
      - {width: 30, line: yes, caption: "{words.form_caption_signature}"}
      - {text: "{inspector}", width: 62, line: yes, caption: "{words.form_caption_name}"}
  - stretch: 2
  - {text: "{city_and_year}", style: form-center}
