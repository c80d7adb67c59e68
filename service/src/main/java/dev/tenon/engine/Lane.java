package dev.tenon.engine;

import dev.tenon.budget.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** A fixed set of workers behind a bounded queue. Each worker owns its sessions. */
public final class Lane {
    /** What a worker runs. It never throws. */
    interface Task {
        void run(Sessions sessions);

        void refuse(Overloaded why);
    }

    /** The mean time of a task follows about this many of the latest. */
    private static final int TASKS_AVERAGED = 16;

    private final String name;
    private final long longestWaitNanos;
    private final BlockingQueue<Task> queue;
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicLong meanTaskNanos = new AtomicLong();
    private volatile boolean closed;

    /** The queue is also full when a new task is expected to wait longer than the given time. */
    Lane(String name, int queueLength, Duration longestWait) {
        this.name = name;
        this.longestWaitNanos = longestWait.toNanos();
        this.queue = new ArrayBlockingQueue<>(queueLength);
    }

    /** Starts a worker, which runs the first task before any that waits. */
    void addWorker(Sessions sessions, Consumer<Sessions> first) {
        Thread worker = new Thread(
                null, () -> work(sessions, first), "tenon-" + name + "-" + workers.size(), Budget.STACK_BYTES);
        worker.setDaemon(true);
        workers.add(worker);
        worker.start();
    }

    void offer(Task task) {
        boolean tooLong = queue.size() * meanTaskNanos.get() / workers.size() > longestWaitNanos;
        if (tooLong || !queue.offer(task)) task.refuse(new Overloaded(Overloaded.Shortage.QUEUE));
        else if (closed) refuseWaiting();
    }

    private void work(Sessions sessions, Consumer<Sessions> first) {
        first.accept(sessions);
        try {
            while (!closed) {
                Task task = queue.take();
                busy.incrementAndGet();
                long start = System.nanoTime();
                task.run(sessions);
                long nanos = System.nanoTime() - start;
                meanTaskNanos.updateAndGet(mean -> mean + (nanos - mean) / TASKS_AVERAGED);
                busy.decrementAndGet();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        closed = true;
        workers.forEach(Thread::interrupt);
        refuseWaiting();
    }

    private void refuseWaiting() {
        for (Task task = queue.poll(); task != null; task = queue.poll())
            task.refuse(new Overloaded(Overloaded.Shortage.STOPPING));
    }

    public String name() {
        return name;
    }

    public int workers() {
        return workers.size();
    }

    public int busyWorkers() {
        return busy.get();
    }

    public int waiting() {
        return queue.size();
    }
}
