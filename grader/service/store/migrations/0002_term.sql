-- A course has many labs. What held for the class moves to lab 1, and what a student did for it
-- moves to their task in that lab. Attempts keep their numbers, which run through the whole term.

CREATE TABLE labs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    assignment TEXT NOT NULL, -- empty until one is chosen
    opens TEXT,
    due TEXT,
    closes TEXT,
    daily_penalty REAL NOT NULL,
    feedback TEXT NOT NULL,   -- the level that students get until the full reports are shown
    until_due INTEGER NOT NULL, -- a student gets the full reports after their due time
    released TEXT,            -- when the instructor gave them to everyone
    max_attempts INTEGER
);
-- A class that is under way keeps the full reports that it had.
INSERT INTO labs (id, assignment, due, daily_penalty, feedback, until_due)
SELECT 1, assignment, due, daily_penalty,
    CASE WHEN assignment != '' OR EXISTS (SELECT 1 FROM students) THEN 'full' ELSE 'hints' END, 1
FROM course;

CREATE TABLE group_times (
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    study_group TEXT NOT NULL,
    opens TEXT,               -- NULL: as for the lab
    due TEXT,
    closes TEXT,
    PRIMARY KEY (lab, study_group)
);

CREATE TABLE new_course (
    id TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    current_lab INTEGER NOT NULL, -- the one that is meant where an address names none
    mail_server TEXT NOT NULL     -- JSON, never with a password
);
INSERT INTO new_course SELECT id, time_zone, 1, '{}' FROM course;
DROP TABLE course;
ALTER TABLE new_course RENAME TO course;

CREATE TABLE tasks (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    variant TEXT,             -- as the instructor gave it
    dealt TEXT,               -- for a student whom the instructor gave none
    parameters TEXT NOT NULL, -- JSON
    extension TEXT,           -- their own due time
    lms_time TEXT,            -- when the roster says that they handed in to the LMS
    supplied TEXT NOT NULL,   -- the instructor's submission.yaml for them
    handed_in INTEGER,        -- the number of the attempt that counts
    lms_id TEXT NOT NULL,     -- Moodle numbers a student anew in each assignment
    teams TEXT NOT NULL DEFAULT '[]',  -- JSON
    folder TEXT NOT NULL DEFAULT '',   -- the entry of a download that is known to be theirs
    extra_attempts INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (student, lab)
);
INSERT INTO tasks
    (student, lab, variant, dealt, parameters, extension, lms_time, supplied, handed_in, lms_id)
SELECT id, 1, variant, dealt, parameters, extension, lms_time, supplied, handed_in, lms_id
FROM students;

CREATE TABLE new_students (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    lms_id TEXT NOT NULL,     -- the latest that is known
    study_group TEXT NOT NULL DEFAULT '',
    logins TEXT NOT NULL DEFAULT '[]',   -- JSON
    unmatched INTEGER NOT NULL DEFAULT 0, -- it only holds work whose author is not known
    mailed TEXT               -- when a link was last sent to them
);
INSERT INTO sqlite_sequence SELECT 'new_students', seq FROM sqlite_sequence WHERE name = 'students';
INSERT INTO new_students (id, key, name, email, lms_id)
SELECT id, key, name, email, lms_id FROM students;
DROP TABLE students;
ALTER TABLE new_students RENAME TO students;

CREATE TABLE assistants (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    study_groups TEXT NOT NULL -- JSON
);
-- With neither a student nor an assistant, a link or a session is the instructor's.
ALTER TABLE links ADD COLUMN assistant INTEGER REFERENCES assistants ON DELETE CASCADE;
ALTER TABLE sessions ADD COLUMN assistant INTEGER REFERENCES assistants ON DELETE CASCADE;

ALTER TABLE attempts ADD COLUMN lab INTEGER REFERENCES labs ON DELETE CASCADE;
ALTER TABLE attempts ADD COLUMN lms_time TEXT; -- when a download says that it was handed in
ALTER TABLE attempts ADD COLUMN team TEXT;     -- JSON, for a team's work
ALTER TABLE attempts ADD COLUMN held INTEGER NOT NULL DEFAULT 0; -- staff must say if it counts
UPDATE attempts SET lab = 1;
CREATE INDEX attempts_by_lab ON attempts (lab, student);

-- In this table and those below, an empty author is the instructor.
CREATE TABLE decisions (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    target TEXT NOT NULL,     -- which check
    override TEXT NOT NULL,   -- JSON
    author TEXT NOT NULL,
    made TEXT,                -- NULL: before times were kept
    PRIMARY KEY (student, lab, target)
);
INSERT INTO decisions SELECT student, 1, part || ':' || kind, override, '', NULL FROM overrides;
DROP TABLE overrides;

CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    what TEXT NOT NULL,       -- JSON: a message
    author TEXT NOT NULL,
    made TEXT NOT NULL
);
CREATE INDEX history_by_student ON history (student, lab);

CREATE TABLE comments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
    path TEXT NOT NULL,
    cell INTEGER NOT NULL,    -- 0 outside a notebook
    line INTEGER NOT NULL,
    code TEXT NOT NULL,       -- the line itself
    text TEXT NOT NULL,
    author TEXT NOT NULL,
    made TEXT NOT NULL
);
CREATE INDEX comments_by_attempt ON comments (attempt);

CREATE TABLE second_looks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    question TEXT NOT NULL,
    asked TEXT NOT NULL,
    answer TEXT NOT NULL DEFAULT '',
    author TEXT NOT NULL DEFAULT '',
    made TEXT                 -- NULL until it is answered
);

-- Rows of a roster that wait for the instructor's word.
CREATE TABLE held_rows (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    student INTEGER REFERENCES students ON DELETE CASCADE, -- NULL: it is not certain whose it is
    candidates TEXT NOT NULL, -- JSON: the students whose it could be
    content TEXT NOT NULL     -- JSON
);

-- What a lab's work is compared with, beside itself.
CREATE TABLE compared_files (
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    work TEXT NOT NULL,       -- the key of an earlier year's work; empty for code handed out
    path TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (lab, work, path)
);
