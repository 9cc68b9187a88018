package dev.sextant.system.folder;

import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Searches every place where a server keeps anything. */
record Traces(Sextant sextant) {
    /** Names each table, topic, file and log that holds the words. */
    List<String> of(String words) throws IOException, SQLException {
        List<String> places = new ArrayList<>(tablesWith(words));
        sextant.bus().records("").stream()
                .filter(record -> (record.key() + record.value() + record.headers()).contains(words))
                .forEach(record -> places.add("topic " + record.topic()));
        for (Path file : files(sextant.home().cache(), sextant.home().root().resolve("uploads"))) {
            if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(words)) {
                places.add("file " + file);
            }
        }
        if (sextant.logs().contains(words)) {
            places.add("the logs");
        }
        return places;
    }

    /** It holds numbers and no words, so only its absence shows that they are gone. */
    Path embeddingsOf(String personId) throws SQLException {
        String key =
                query("select cache_key from people where id = ?", personId).get(0);
        return sextant.home().cache().resolve("embeddings").resolve("person-" + key);
    }

    private List<String> tablesWith(String words) throws SQLException {
        List<String> places = new ArrayList<>();
        for (String table : query("select tablename from pg_tables where schemaname = ?", "public")) {
            if (!query("select 1 from " + table + " as line where strpos(line::text, ?) > 0", words)
                    .isEmpty()) {
                places.add("table " + table);
            }
        }
        return places;
    }

    private List<String> query(String sql, String argument) throws SQLException {
        try (Connection connection = DriverManager.getConnection(sextant.databaseUrl());
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, argument);
            List<String> values = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }

    private static List<Path> files(Path... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : Stream.of(folders).filter(Files::exists).toList()) {
            try (Stream<Path> tree = Files.walk(folder)) {
                tree.filter(Files::isRegularFile).forEach(files::add);
            }
        }
        return files;
    }
}
