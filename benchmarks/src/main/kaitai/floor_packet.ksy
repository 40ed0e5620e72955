# The floor control packet of TS 24.380 clause 8, for the Kaitai Struct compiler. After an edit, run ./generate.
meta:
  id: floor_packet
  endian: be
  encoding: UTF-8
seq:
  - { id: version, type: b2, valid: 2 }
  - { id: padding, type: b1, valid: false }
  - { id: ack_required, type: b1 }
  - { id: message_type, type: b4 }
  - { id: packet_type, type: u1, valid: 204 }
  - { id: length, type: u2 }
  - { id: ssrc, type: u4 }
  - { id: name, contents: MCPT }
  - { id: body, type: field_list, size: length * 4 - 8 }
types:
  field_list:
    seq:
      - { id: fields, type: field, repeat: eos }
  field:
    seq:
      - { id: id, type: u1 }
      - { id: short_length, type: u1, if: id < 192 }
      - { id: wide_length, type: u2, if: id >= 192 }
      # Either reading of its length tells how many references there are, and the field is always aligned.
      - { id: track_info, type: track_info(length), if: id == 11 }
      - id: value
        if: id != 11
        size: length
        type:
          switch-on: id
          cases:
            0: octet_pair
            1: number
            2: reject_cause
            3: octet_pair
            4: text
            5: number
            6: text
            7: number
            8: number
            9: text
            10: number
            12: octet_pair
            13: number
            14: ssrc_value
            15: text_list
            16: ssrc_list
            17: text
            18: text_list
            19: location
            20: location_list
            21: number
            22: text_list
            23: number
            24: number
            25: text
      - { id: padding, size: '-(length + (id < 192 ? 2 : 3)) % 4', if: id != 11 }
    instances:
      length: { value: 'id < 192 ? short_length : wide_length' }
  number:
    seq:
      - { id: value, type: u2 }
  octet_pair:
    seq:
      - { id: first, type: u1 }
      - { id: second, type: u1 }
  text:
    seq:
      - { id: value, type: str, size-eos: true }
  reject_cause:
    seq:
      - { id: cause, type: u2 }
      - { id: phrase, type: str, size-eos: true }
  ssrc_value:
    seq:
      - { id: ssrc, type: u4 }
      - { id: spare, type: u2 }
  track_info:
    params:
      - { id: length, type: s4 }
    seq:
      - { id: queueing, type: u1 }
      - { id: type_length, type: u1 }
      - { id: participant_type, type: str, size: type_length }
      - { id: padding, size: -type_length % 4 }
      - id: references
        type: u4
        repeat: expr
        repeat-expr: '(length % 4 == 1 ? length - 1 : length - 2 - (type_length + 3) / 4 * 4) / 4'
  prefixed_text:
    seq:
      - { id: length, type: u1 }
      - { id: value, type: str, size: length }
  text_list:
    seq:
      - { id: count, type: u1 }
      - { id: entries, type: prefixed_text, repeat: expr, repeat-expr: count }
  ssrc_list:
    seq:
      - { id: count, type: u1 }
      - { id: spare, type: u1 }
      - { id: entries, type: u4, repeat: expr, repeat-expr: count }
  location:
    seq:
      - { id: kind, type: u1 }
      - id: value
        size: >-
          kind == 0 ? 0 : kind == 1 ? 7 : kind == 2 ? 5 : kind == 3 ? 3 : kind == 4 ? 2 : kind == 5 ? 1 : kind == 6 ? 6
          : _io.size - _io.pos
  location_list:
    seq:
      - { id: count, type: u1 }
      - { id: entries, type: location, repeat: expr, repeat-expr: count }
