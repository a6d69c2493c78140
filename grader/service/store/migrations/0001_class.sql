-- Times are ISO 8601 in UTC. Ids are never reused, so an old address cannot reach a new row.

CREATE TABLE course (
    id TEXT NOT NULL,
    assignment TEXT NOT NULL DEFAULT '',
    due TEXT,
    time_zone TEXT NOT NULL DEFAULT '',
    daily_penalty REAL NOT NULL DEFAULT 10
);
INSERT INTO course (id) VALUES (lower(hex(randomblob(4))));

CREATE TABLE assignment_files (
    assignment TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    content BLOB NOT NULL
);

CREATE TABLE students (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    lms_id TEXT NOT NULL,
    variant TEXT,             -- as the instructor gave it
    dealt TEXT,               -- for a student whom the instructor gave none
    parameters TEXT NOT NULL, -- JSON
    extension TEXT,           -- their own due time
    lms_time TEXT,            -- when the roster says that they handed in to the LMS
    supplied TEXT NOT NULL,   -- the instructor's submission.yaml for them
    handed_in INTEGER         -- the number of the attempt that counts
);

CREATE TABLE links (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE -- NULL: the instructor
);
CREATE INDEX links_by_student ON links (student);

CREATE TABLE sessions (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE, -- NULL: the instructor
    expires TEXT NOT NULL
);
CREATE INDEX sessions_by_student ON sessions (student);

CREATE TABLE attempts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    uploaded TEXT,            -- NULL: it came in an LMS download
    marked_late INTEGER NOT NULL,
    digest TEXT NOT NULL,
    size INTEGER NOT NULL,
    claims TEXT NOT NULL,     -- JSON: as typed into the form
    notes TEXT NOT NULL,      -- JSON: what was left out on unpacking
    obstacle TEXT NOT NULL,   -- JSON: why nothing could be unpacked, or null
    seconds REAL NOT NULL DEFAULT 0,
    UNIQUE (student, number)
);

CREATE TABLE files (
    attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
    path TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (attempt, path)
);

CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    attempt INTEGER NOT NULL UNIQUE REFERENCES attempts ON DELETE CASCADE,
    background INTEGER NOT NULL -- asked for by the instructor: it yields to students' uploads
);

CREATE TABLE records (
    attempt INTEGER PRIMARY KEY REFERENCES attempts ON DELETE CASCADE,
    brief TEXT NOT NULL,      -- JSON: the record without its evidence, tables and plots
    record TEXT NOT NULL      -- JSON
);

CREATE TABLE overrides (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    part TEXT NOT NULL,
    kind TEXT NOT NULL,
    override TEXT NOT NULL,   -- JSON
    PRIMARY KEY (student, part, kind)
);
