package org.watertight.testing;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A real folder, seen as a Windows share whose operations a test can fail or stall. */
@NonNullByDefault({})
public final class FaultyDrive extends FileSystemProvider {
  /** Runs before each operation: open, write, move, delete, list, access, stat or realPath. */
  public interface Fault {
    void before(String operation, Path file) throws IOException;
  }

  private final FileSystemProvider real = FileSystems.getDefault().provider();
  private final FileSystem system = new Share();
  private final Set<String> hidden = ConcurrentHashMap.newKeySet();
  private volatile Fault fault = (operation, file) -> {};

  /** What Java on Windows throws for a file that another program holds. */
  public static IOException sharingViolation(Path file) {
    return new FileSystemException(
        file.toString(), null, "Der Prozess kann nicht auf die Datei zugreifen");
  }

  public void inject(Fault next) {
    fault = next;
  }

  /** Whether the file has been given Windows' attribute "hidden". */
  public boolean hides(Path file) {
    return hidden.contains(file.toString());
  }

  /** The same file, reached through this drive. */
  public Path path(Path file) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapped(this, file));
  }

  private record Wrapped(FaultyDrive drive, Path file) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return drive.system;
      }
      if (method.getName().equals("toRealPath")) {
        drive.fault.before("realPath", file);
      }
      Object[] plain =
          Stream.of(given == null ? new Object[0] : given)
              .map(each -> each instanceof Path path ? plain(path) : each)
              .toArray();
      try {
        Object result = method.invoke(file, plain);
        return result instanceof Path path ? drive.path(path) : result;
      } catch (InvocationTargetException failure) {
        throw failure.getCause();
      }
    }
  }

  private static Path plain(Path file) {
    return Proxy.isProxyClass(file.getClass())
        ? ((Wrapped) Proxy.getInvocationHandler(file)).file
        : file;
  }

  private Path checked(String operation, Path file) throws IOException {
    fault.before(operation, plain(file));
    return plain(file);
  }

  @Override
  public FileChannel newFileChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return real.newFileChannel(
        checked(options.contains(StandardOpenOption.WRITE) ? "write" : "open", file),
        options,
        attributes);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(file, options, attributes);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> all = real.newDirectoryStream(checked("list", folder), filter)) {
      all.forEach(child -> children.add(path(child)));
    }
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return children.iterator();
      }

      @Override
      public void close() {
        // The real stream is closed already.
      }
    };
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    real.createDirectory(checked("write", folder), attributes);
  }

  @Override
  public void delete(Path file) throws IOException {
    real.delete(checked("delete", file));
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) throws IOException {
    real.copy(checked("open", from), checked("write", to), options);
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    real.move(checked("move", from), checked("move", to), options);
  }

  @Override
  public void checkAccess(Path file, AccessMode... modes) throws IOException {
    real.checkAccess(checked(modes.length == 0 ? "stat" : "access", file), modes);
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path file, Class<V> type, LinkOption... options) {
    return type.cast(
        type == PosixFileAttributeView.class
            ? null
            : real.getFileAttributeView(plain(file), type, options));
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path file, Class<A> type, LinkOption... options) throws IOException {
    return real.readAttributes(checked("stat", file), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path file, String names, LinkOption... options)
      throws IOException {
    return real.readAttributes(checked("stat", file), names, options);
  }

  @Override
  public void setAttribute(Path file, String name, Object value, LinkOption... options) {
    if (!name.equals("dos:hidden") || !Boolean.TRUE.equals(value)) {
      throw new UnsupportedOperationException(name);
    }
    hidden.add(file.toString());
  }

  @Override
  public boolean isSameFile(Path one, Path other) throws IOException {
    return real.isSameFile(plain(one), plain(other));
  }

  @Override
  public boolean isHidden(Path file) {
    return hides(file);
  }

  @Override
  public FileStore getFileStore(Path file) throws IOException {
    return real.getFileStore(plain(file));
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  @Override
  public FileSystem newFileSystem(java.net.URI uri, Map<String, ?> environment) {
    return system;
  }

  @Override
  public FileSystem getFileSystem(java.net.URI uri) {
    return system;
  }

  @Override
  public Path getPath(java.net.URI uri) {
    return path(real.getPath(uri));
  }

  private final class Share extends FileSystem {
    @Override
    public FileSystemProvider provider() {
      return FaultyDrive.this;
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
      return Set.of("basic", "dos");
    }

    @Override
    public Path getPath(String first, String... more) {
      return path(Path.of(first, more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
      return file -> FileSystems.getDefault().getPathMatcher(pattern).matches(plain(file));
    }

    @Override
    public String getSeparator() {
      return FileSystems.getDefault().getSeparator();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public boolean isReadOnly() {
      return false;
    }

    @Override
    public void close() {
      // It holds nothing.
    }

    @Override
    public Iterable<Path> getRootDirectories() {
      return List.of();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
      return List.of();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
      throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
      throw new UnsupportedOperationException();
    }
  }
}
