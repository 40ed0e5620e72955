package dev.floorplan.examples.udp;

import java.io.ByteArrayOutputStream;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Instant;

/** A packet capture in the pcap format, with each datagram inside the IP and UDP headers that it travelled in. */
final class Pcap {
    private static final int MAGIC = 0xa1b2c3d4;
    private static final int LINK_TYPE_RAW_IP = 101;
    private static final int LARGEST_PACKET = 262_144;
    private static final byte UDP = 17;
    private static final byte HOP_LIMIT = 64;
    private static final int UDP_HEADER = 8;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    Pcap() {
        file.writeBytes(ByteBuffer.allocate(24)
                .putInt(MAGIC)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(LARGEST_PACKET)
                .putInt(LINK_TYPE_RAW_IP)
                .array());
    }

    void add(Instant time, InetSocketAddress from, InetSocketAddress to, ByteBuffer datagram) {
        byte[] source = from.getAddress().getAddress();
        byte[] target = to.getAddress().getAddress();
        int length = UDP_HEADER + datagram.remaining();
        ByteBuffer udp = ByteBuffer.allocate(length)
                .putShort((short) from.getPort())
                .putShort((short) to.getPort())
                .putShort((short) length)
                .putShort((short) 0)
                .put(datagram.duplicate());
        short checksum = checksum(sum(source) + sum(target) + UDP + length + sum(udp.array()));
        udp.putShort(6, checksum == 0 ? -1 : checksum);
        byte[] ip = source.length == 4 ? ipv4(source, target, length) : ipv6(source, target, length);

        file.writeBytes(ByteBuffer.allocate(16)
                .putInt((int) time.getEpochSecond())
                .putInt(time.getNano() / 1000)
                .putInt(ip.length + length)
                .putInt(ip.length + length)
                .array());
        file.writeBytes(ip);
        file.writeBytes(udp.array());
    }

    byte[] bytes() {
        return file.toByteArray();
    }

    private static byte[] ipv4(byte[] source, byte[] target, int payload) {
        ByteBuffer header = ByteBuffer.allocate(20)
                .putShort((short) 0x4500)
                .putShort((short) (20 + payload))
                .putInt(0)
                .put(HOP_LIMIT)
                .put(UDP)
                .putShort((short) 0)
                .put(source)
                .put(target);
        return header.putShort(10, checksum(sum(header.array()))).array();
    }

    private static byte[] ipv6(byte[] source, byte[] target, int payload) {
        return ByteBuffer.allocate(40)
                .putInt(0x6000_0000)
                .putShort((short) payload)
                .put(UDP)
                .put(HOP_LIMIT)
                .put(source)
                .put(target)
                .array();
    }

    private static long sum(byte[] octets) {
        long sum = 0;
        for (int i = 0; i < octets.length; i++) {
            sum += (long) (octets[i] & 0xff) << (i % 2 == 0 ? 8 : 0);
        }
        return sum;
    }

    private static short checksum(long sum) {
        long folded = sum;
        while (folded > 0xffff) {
            folded = (folded & 0xffff) + (folded >>> 16);
        }
        return (short) ~folded;
    }
}
