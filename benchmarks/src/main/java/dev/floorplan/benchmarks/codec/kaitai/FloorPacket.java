// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package dev.floorplan.benchmarks.codec.kaitai;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;

@javax.annotation.processing.Generated("kaitai-struct-compiler")
@SuppressWarnings("all")
public class FloorPacket extends KaitaiStruct {
    public static FloorPacket fromFile(String fileName) throws IOException {
        return new FloorPacket(new ByteBufferKaitaiStream(fileName));
    }

    public FloorPacket(KaitaiStream _io) {
        this(_io, null, null);
    }

    public FloorPacket(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public FloorPacket(KaitaiStream _io, KaitaiStruct _parent, FloorPacket _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }

    private void _read() {
        this.version = this._io.readBitsIntBe(2);
        if (!(version() == 2)) {
            throw new KaitaiStream.ValidationNotEqualError(2, version(), _io(), "/seq/0");
        }
        this.padding = this._io.readBitsIntBe(1) != 0;
        if (!(padding() == false)) {
            throw new KaitaiStream.ValidationNotEqualError(false, padding(), _io(), "/seq/1");
        }
        this.ackRequired = this._io.readBitsIntBe(1) != 0;
        this.messageType = this._io.readBitsIntBe(4);
        this._io.alignToByte();
        this.packetType = this._io.readU1();
        if (!(packetType() == 204)) {
            throw new KaitaiStream.ValidationNotEqualError(204, packetType(), _io(), "/seq/4");
        }
        this.length = this._io.readU2be();
        this.ssrc = this._io.readU4be();
        this.name = this._io.readBytes(4);
        if (!(Arrays.equals(name(), new byte[] {77, 67, 80, 84}))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] {77, 67, 80, 84}, name(), _io(), "/seq/7");
        }
        this._raw_body = this._io.readBytes(((length() * 4) - 8));
        KaitaiStream _io__raw_body = new ByteBufferKaitaiStream(_raw_body);
        this.body = new FieldList(_io__raw_body, this, _root);
    }

    public static class Number extends KaitaiStruct {
        public static Number fromFile(String fileName) throws IOException {
            return new Number(new ByteBufferKaitaiStream(fileName));
        }

        public Number(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Number(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public Number(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.value = this._io.readU2be();
        }

        private int value;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int value() {
            return value;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class Location extends KaitaiStruct {
        public static Location fromFile(String fileName) throws IOException {
            return new Location(new ByteBufferKaitaiStream(fileName));
        }

        public Location(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Location(KaitaiStream _io, KaitaiStruct _parent) {
            this(_io, _parent, null);
        }

        public Location(KaitaiStream _io, KaitaiStruct _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.kind = this._io.readU1();
            this.value = this._io.readBytes(
                    (kind() == 0
                            ? 0
                            : (kind() == 1
                                    ? 7
                                    : (kind() == 2
                                            ? 5
                                            : (kind() == 3
                                                    ? 3
                                                    : (kind() == 4
                                                            ? 2
                                                            : (kind() == 5
                                                                    ? 1
                                                                    : (kind() == 6
                                                                            ? 6
                                                                            : (_io().size() - _io().pos())))))))));
        }

        private int kind;
        private byte[] value;
        private FloorPacket _root;
        private KaitaiStruct _parent;

        public int kind() {
            return kind;
        }

        public byte[] value() {
            return value;
        }

        public FloorPacket _root() {
            return _root;
        }

        public KaitaiStruct _parent() {
            return _parent;
        }
    }

    public static class Field extends KaitaiStruct {
        public static Field fromFile(String fileName) throws IOException {
            return new Field(new ByteBufferKaitaiStream(fileName));
        }

        public Field(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Field(KaitaiStream _io, FloorPacket.FieldList _parent) {
            this(_io, _parent, null);
        }

        public Field(KaitaiStream _io, FloorPacket.FieldList _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.id = this._io.readU1();
            if (id() < 192) {
                this.shortLength = this._io.readU1();
            }
            if (id() >= 192) {
                this.wideLength = this._io.readU2be();
            }
            if (id() == 11) {
                this.trackInfo = new TrackInfo(this._io, this, _root, length());
            }
            if (id() != 11) {
                switch (id()) {
                    case 14: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new SsrcValue(_io__raw_value, this, _root);
                        break;
                    }
                    case 10: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 17: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Text(_io__raw_value, this, _root);
                        break;
                    }
                    case 0: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new OctetPair(_io__raw_value, this, _root);
                        break;
                    }
                    case 4: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Text(_io__raw_value, this, _root);
                        break;
                    }
                    case 24: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 6: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Text(_io__raw_value, this, _root);
                        break;
                    }
                    case 20: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new LocationList(_io__raw_value, this, _root);
                        break;
                    }
                    case 7: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 1: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 13: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 12: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new OctetPair(_io__raw_value, this, _root);
                        break;
                    }
                    case 3: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new OctetPair(_io__raw_value, this, _root);
                        break;
                    }
                    case 5: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 19: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Location(_io__raw_value, this, _root);
                        break;
                    }
                    case 23: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 15: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new TextList(_io__raw_value, this, _root);
                        break;
                    }
                    case 8: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 9: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Text(_io__raw_value, this, _root);
                        break;
                    }
                    case 21: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Number(_io__raw_value, this, _root);
                        break;
                    }
                    case 16: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new SsrcList(_io__raw_value, this, _root);
                        break;
                    }
                    case 18: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new TextList(_io__raw_value, this, _root);
                        break;
                    }
                    case 2: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new RejectCause(_io__raw_value, this, _root);
                        break;
                    }
                    case 25: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new Text(_io__raw_value, this, _root);
                        break;
                    }
                    case 22: {
                        this._raw_value = this._io.readBytes(length());
                        KaitaiStream _io__raw_value = new ByteBufferKaitaiStream(_raw_value);
                        this.value = new TextList(_io__raw_value, this, _root);
                        break;
                    }
                    default: {
                        this.value = this._io.readBytes(length());
                        break;
                    }
                }
            }
            if (id() != 11) {
                this.padding = this._io.readBytes(KaitaiStream.mod(-((length() + (id() < 192 ? 2 : 3))), 4));
            }
        }

        private Integer length;

        public Integer length() {
            if (this.length != null) return this.length;
            int _tmp = (int) ((id() < 192 ? shortLength() : wideLength()));
            this.length = _tmp;
            return this.length;
        }

        private int id;
        private Integer shortLength;
        private Integer wideLength;
        private TrackInfo trackInfo;
        private Object value;
        private byte[] padding;
        private FloorPacket _root;
        private FloorPacket.FieldList _parent;
        private byte[] _raw_value;

        public int id() {
            return id;
        }

        public Integer shortLength() {
            return shortLength;
        }

        public Integer wideLength() {
            return wideLength;
        }

        public TrackInfo trackInfo() {
            return trackInfo;
        }

        public Object value() {
            return value;
        }

        public byte[] padding() {
            return padding;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.FieldList _parent() {
            return _parent;
        }

        public byte[] _raw_value() {
            return _raw_value;
        }
    }

    public static class SsrcList extends KaitaiStruct {
        public static SsrcList fromFile(String fileName) throws IOException {
            return new SsrcList(new ByteBufferKaitaiStream(fileName));
        }

        public SsrcList(KaitaiStream _io) {
            this(_io, null, null);
        }

        public SsrcList(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public SsrcList(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.count = this._io.readU1();
            this.spare = this._io.readU1();
            this.entries = new ArrayList<Long>();
            for (int i = 0; i < count(); i++) {
                this.entries.add(this._io.readU4be());
            }
        }

        private int count;
        private int spare;
        private ArrayList<Long> entries;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int count() {
            return count;
        }

        public int spare() {
            return spare;
        }

        public ArrayList<Long> entries() {
            return entries;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class Text extends KaitaiStruct {
        public static Text fromFile(String fileName) throws IOException {
            return new Text(new ByteBufferKaitaiStream(fileName));
        }

        public Text(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Text(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public Text(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.value = new String(this._io.readBytesFull(), Charset.forName("UTF-8"));
        }

        private String value;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public String value() {
            return value;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class RejectCause extends KaitaiStruct {
        public static RejectCause fromFile(String fileName) throws IOException {
            return new RejectCause(new ByteBufferKaitaiStream(fileName));
        }

        public RejectCause(KaitaiStream _io) {
            this(_io, null, null);
        }

        public RejectCause(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public RejectCause(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.cause = this._io.readU2be();
            this.phrase = new String(this._io.readBytesFull(), Charset.forName("UTF-8"));
        }

        private int cause;
        private String phrase;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int cause() {
            return cause;
        }

        public String phrase() {
            return phrase;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class LocationList extends KaitaiStruct {
        public static LocationList fromFile(String fileName) throws IOException {
            return new LocationList(new ByteBufferKaitaiStream(fileName));
        }

        public LocationList(KaitaiStream _io) {
            this(_io, null, null);
        }

        public LocationList(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public LocationList(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.count = this._io.readU1();
            this.entries = new ArrayList<Location>();
            for (int i = 0; i < count(); i++) {
                this.entries.add(new Location(this._io, this, _root));
            }
        }

        private int count;
        private ArrayList<Location> entries;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int count() {
            return count;
        }

        public ArrayList<Location> entries() {
            return entries;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class PrefixedText extends KaitaiStruct {
        public static PrefixedText fromFile(String fileName) throws IOException {
            return new PrefixedText(new ByteBufferKaitaiStream(fileName));
        }

        public PrefixedText(KaitaiStream _io) {
            this(_io, null, null);
        }

        public PrefixedText(KaitaiStream _io, FloorPacket.TextList _parent) {
            this(_io, _parent, null);
        }

        public PrefixedText(KaitaiStream _io, FloorPacket.TextList _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.length = this._io.readU1();
            this.value = new String(this._io.readBytes(length()), Charset.forName("UTF-8"));
        }

        private int length;
        private String value;
        private FloorPacket _root;
        private FloorPacket.TextList _parent;

        public int length() {
            return length;
        }

        public String value() {
            return value;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.TextList _parent() {
            return _parent;
        }
    }

    public static class TrackInfo extends KaitaiStruct {

        public TrackInfo(KaitaiStream _io, int length) {
            this(_io, null, null, length);
        }

        public TrackInfo(KaitaiStream _io, FloorPacket.Field _parent, int length) {
            this(_io, _parent, null, length);
        }

        public TrackInfo(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root, int length) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.length = length;
            _read();
        }

        private void _read() {
            this.queueing = this._io.readU1();
            this.typeLength = this._io.readU1();
            this.participantType = new String(this._io.readBytes(typeLength()), Charset.forName("UTF-8"));
            this.padding = this._io.readBytes(KaitaiStream.mod(-(typeLength()), 4));
            this.references = new ArrayList<Long>();
            for (int i = 0;
                    i
                            < ((KaitaiStream.mod(length(), 4) == 1
                                            ? (length() - 1)
                                            : ((length() - 2) - (((typeLength() + 3) / 4) * 4)))
                                    / 4);
                    i++) {
                this.references.add(this._io.readU4be());
            }
        }

        private int queueing;
        private int typeLength;
        private String participantType;
        private byte[] padding;
        private ArrayList<Long> references;
        private int length;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int queueing() {
            return queueing;
        }

        public int typeLength() {
            return typeLength;
        }

        public String participantType() {
            return participantType;
        }

        public byte[] padding() {
            return padding;
        }

        public ArrayList<Long> references() {
            return references;
        }

        public int length() {
            return length;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class FieldList extends KaitaiStruct {
        public static FieldList fromFile(String fileName) throws IOException {
            return new FieldList(new ByteBufferKaitaiStream(fileName));
        }

        public FieldList(KaitaiStream _io) {
            this(_io, null, null);
        }

        public FieldList(KaitaiStream _io, FloorPacket _parent) {
            this(_io, _parent, null);
        }

        public FieldList(KaitaiStream _io, FloorPacket _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.fields = new ArrayList<Field>();
            {
                int i = 0;
                while (!this._io.isEof()) {
                    this.fields.add(new Field(this._io, this, _root));
                    i++;
                }
            }
        }

        private ArrayList<Field> fields;
        private FloorPacket _root;
        private FloorPacket _parent;

        public ArrayList<Field> fields() {
            return fields;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket _parent() {
            return _parent;
        }
    }

    public static class OctetPair extends KaitaiStruct {
        public static OctetPair fromFile(String fileName) throws IOException {
            return new OctetPair(new ByteBufferKaitaiStream(fileName));
        }

        public OctetPair(KaitaiStream _io) {
            this(_io, null, null);
        }

        public OctetPair(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public OctetPair(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.first = this._io.readU1();
            this.second = this._io.readU1();
        }

        private int first;
        private int second;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int first() {
            return first;
        }

        public int second() {
            return second;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class SsrcValue extends KaitaiStruct {
        public static SsrcValue fromFile(String fileName) throws IOException {
            return new SsrcValue(new ByteBufferKaitaiStream(fileName));
        }

        public SsrcValue(KaitaiStream _io) {
            this(_io, null, null);
        }

        public SsrcValue(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public SsrcValue(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.ssrc = this._io.readU4be();
            this.spare = this._io.readU2be();
        }

        private long ssrc;
        private int spare;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public long ssrc() {
            return ssrc;
        }

        public int spare() {
            return spare;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    public static class TextList extends KaitaiStruct {
        public static TextList fromFile(String fileName) throws IOException {
            return new TextList(new ByteBufferKaitaiStream(fileName));
        }

        public TextList(KaitaiStream _io) {
            this(_io, null, null);
        }

        public TextList(KaitaiStream _io, FloorPacket.Field _parent) {
            this(_io, _parent, null);
        }

        public TextList(KaitaiStream _io, FloorPacket.Field _parent, FloorPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }

        private void _read() {
            this.count = this._io.readU1();
            this.entries = new ArrayList<PrefixedText>();
            for (int i = 0; i < count(); i++) {
                this.entries.add(new PrefixedText(this._io, this, _root));
            }
        }

        private int count;
        private ArrayList<PrefixedText> entries;
        private FloorPacket _root;
        private FloorPacket.Field _parent;

        public int count() {
            return count;
        }

        public ArrayList<PrefixedText> entries() {
            return entries;
        }

        public FloorPacket _root() {
            return _root;
        }

        public FloorPacket.Field _parent() {
            return _parent;
        }
    }

    private long version;
    private boolean padding;
    private boolean ackRequired;
    private long messageType;
    private int packetType;
    private int length;
    private long ssrc;
    private byte[] name;
    private FieldList body;
    private FloorPacket _root;
    private KaitaiStruct _parent;
    private byte[] _raw_body;

    public long version() {
        return version;
    }

    public boolean padding() {
        return padding;
    }

    public boolean ackRequired() {
        return ackRequired;
    }

    public long messageType() {
        return messageType;
    }

    public int packetType() {
        return packetType;
    }

    public int length() {
        return length;
    }

    public long ssrc() {
        return ssrc;
    }

    public byte[] name() {
        return name;
    }

    public FieldList body() {
        return body;
    }

    public FloorPacket _root() {
        return _root;
    }

    public KaitaiStruct _parent() {
        return _parent;
    }

    public byte[] _raw_body() {
        return _raw_body;
    }
}
