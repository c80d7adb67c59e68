package dev.tenon.engine;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A fixed set of workers behind a bounded queue. Each worker owns its sessions. */
public final class Lane {
    /** What a worker runs. It never throws. */
    interface Task {
        void run(Sessions sessions);

        void refuse(Overloaded why);
    }

    private final String name;
    private final BlockingQueue<Task> queue;
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicInteger busy = new AtomicInteger();
    private volatile boolean closed;

    Lane(String name, int queueLength) {
        this.name = name;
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
        if (!queue.offer(task)) task.refuse(new Overloaded(Overloaded.Shortage.QUEUE));
        else if (closed) refuseWaiting();
    }

    private void work(Sessions sessions, Consumer<Sessions> first) {
        first.accept(sessions);
        try {
            while (!closed) {
                Task task = queue.take();
                busy.incrementAndGet();
                task.run(sessions);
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
