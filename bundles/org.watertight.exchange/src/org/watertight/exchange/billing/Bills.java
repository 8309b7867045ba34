package org.watertight.exchange.billing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All the bills of an extract, in any order. They are packed, since ten million objects would not
 * fit in the heap.
 */
final class Bills {
  /** These keep the reading within a heap of 1 GB. */
  static final int MOST_BILLS = 15_000_000;

  static final int MOST_ACCOUNTS = 2_000_000;

  private static final int BLOCK = 1 << 14;

  // Where each part of a bill lies among its bytes.
  private static final int ACCOUNT = 0;
  private static final int AFTER = 4;
  private static final int LAST = 8;
  private static final int AMOUNT = 12;
  private static final int CLASS = 20;
  private static final int ESTIMATED = 22;
  private static final int REGISTER = 23;
  private static final int MULTIPLIER = 24;
  private static final int BYTES = 28;

  private static final List<Bill.Register> REGISTERS = List.of(Bill.Register.values());

  private final List<ByteBuffer> blocks = new ArrayList<>();

  private final List<String> names = new ArrayList<>();
  private int size;

  /** The bills by account, and where each account's begin in that order. */
  private int[] order = {};

  private int[] firsts = {0};

  /** Returns its number. The name is empty if the extract has no accounts. */
  int addAccount(String name) {
    names.add(name);
    return names.size() - 1;
  }

  void add(int number, Bill bill) {
    if (size % BLOCK == 0) {
      blocks.add(ByteBuffer.allocate(BLOCK * BYTES));
    }

    int at = size++ % BLOCK * BYTES;
    blocks
        .getLast()
        .putInt(at + ACCOUNT, number)
        .putInt(at + AFTER, bill.after())
        .putInt(at + LAST, bill.last())
        .putDouble(at + AMOUNT, bill.amount())
        .putFloat(at + MULTIPLIER, bill.multiplier())
        .putShort(at + CLASS, (short) bill.customerClass())
        .put(at + ESTIMATED, (byte) (bill.isEstimated() ? 1 : 0))
        .put(at + REGISTER, (byte) bill.register().ordinal());
  }

  int size() {
    return size;
  }

  int accounts() {
    return names.size();
  }

  String name(int account) {
    return names.get(account);
  }

  /**
   * Call it once, after the last bill. It counts each account's bills, and so needs no comparisons.
   */
  void sortByAccount() {

    firsts = new int[accounts() + 1];
    IntStream.range(0, size).forEach(index -> firsts[account(index) + 1]++);
    IntStream.range(0, accounts()).forEach(account -> firsts[account + 1] += firsts[account]);
    int[] next = firsts.clone();
    order = new int[size];
    IntStream.range(0, size).forEach(index -> order[next[account(index)]++] = index);
  }

  /** By their last days, and else in the order of the file. */
  List<Bill> of(int account) {
    List<Bill> bills = new ArrayList<>(firsts[account + 1] - firsts[account]);
    for (int at = firsts[account]; at < firsts[account + 1]; at++) {
      bills.add(get(order[at]));
    }
    bills.sort(Comparator.comparingInt(Bill::last));
    return bills;
  }

  Bill get(int index) {
    ByteBuffer block = blocks.get(index / BLOCK);
    int at = index % BLOCK * BYTES;
    return new Bill(
        block.getInt(at + AFTER),
        block.getInt(at + LAST),
        block.getDouble(at + AMOUNT),
        block.getFloat(at + MULTIPLIER),
        block.getShort(at + CLASS),
        block.get(at + ESTIMATED) == 1,
        REGISTERS.get(block.get(at + REGISTER)));
  }

  private int account(int index) {
    return blocks.get(index / BLOCK).getInt(index % BLOCK * BYTES + ACCOUNT);
  }
}
