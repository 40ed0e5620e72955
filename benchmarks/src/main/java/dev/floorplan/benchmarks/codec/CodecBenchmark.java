package dev.floorplan.benchmarks.codec;

import dev.floorplan.benchmarks.codec.kaitai.FloorPacket;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageView;
import io.kaitai.struct.ByteBufferKaitaiStream;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is one message of the {@link Traffic}. Every contender reads and writes heap buffers. */
@State(Scope.Thread)
@OperationsPerInvocation(Traffic.SIZE)
public class CodecBenchmark {
    private final Message[] messages = Traffic.mix().toArray(Message[]::new);
    private final ByteBuffer[] packets =
            Stream.of(messages).map(MessageCodec::encode).map(ByteBuffer::wrap).toArray(ByteBuffer[]::new);
    private final ByteBuffer target = ByteBuffer.allocate(1500);
    private final MessageView view = new MessageView();
    private final HandView handView = new HandView();

    @Benchmark
    public void decodeGenerated(Blackhole sink) throws DecodeException {
        for (ByteBuffer packet : packets) {
            sink.consume(MessageCodec.decode(packet));
        }
    }

    @Benchmark
    public void decodeByHand(Blackhole sink) {
        for (ByteBuffer packet : packets) {
            sink.consume(HandDecoder.decode(packet));
        }
    }

    /** Only to Kaitai's own objects, which is less work than the others do. */
    @Benchmark
    public void decodeByKaitai(Blackhole sink) {
        for (ByteBuffer packet : packets) {
            sink.consume(new FloorPacket(new ByteBufferKaitaiStream(packet.rewind())));
        }
    }

    @Benchmark
    public void encodeGenerated(Blackhole sink) {
        for (Message message : messages) {
            MessageCodec.encode(message, target.clear());
            sink.consume(target);
        }
    }

    @Benchmark
    public void encodeByHand(Blackhole sink) {
        for (Message message : messages) {
            HandEncoder.encode(message, target.clear());
            sink.consume(target);
        }
    }

    @Benchmark
    public void viewGenerated(Blackhole sink) {
        for (ByteBuffer packet : packets) {
            sink.consume(view.wrap(packet) ? NumberSums.of(view) : -1);
        }
    }

    @Benchmark
    public void viewByHand(Blackhole sink) {
        for (ByteBuffer packet : packets) {
            sink.consume(handView.wrap(packet) ? NumberSums.of(handView) : -1);
        }
    }
}
