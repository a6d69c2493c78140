-- The service's database at version 2. Every later release must open it.
PRAGMA user_version = 2;
BEGIN TRANSACTION;
CREATE TABLE assignment_files (
    assignment TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    content BLOB NOT NULL
);
CREATE TABLE assistants (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    study_groups TEXT NOT NULL -- JSON
);
INSERT INTO "assistants" VALUES(1,'Hal Helper','["301"]');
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
    seconds REAL NOT NULL DEFAULT 0, lab INTEGER REFERENCES labs ON DELETE CASCADE, lms_time TEXT, team TEXT, held INTEGER NOT NULL DEFAULT 0,
    UNIQUE (student, number)
);
INSERT INTO "attempts" VALUES(1,1,1,'2026-10-06T08:00:00+00:00',0,'5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e',12,'{"solve":{"order":"O(h)","stability":null}}','[]','null',0.0,1,NULL,NULL,0);
INSERT INTO "attempts" VALUES(2,2,1,NULL,0,'5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e',12,'{}','[]','null',0.0,1,NULL,NULL,0);
INSERT INTO "attempts" VALUES(3,1,2,NULL,0,'c54049e2de96d3eaf325360c3e488f48eb321027e3d4fa09a924fd5798118ecb',12,'{}','[]','null',0.0,2,'2026-11-07T20:59:00+00:00','{"key":"Alpha_7","variant":"heat-2","moodle_id":"7"}',1);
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
INSERT INTO "comments" VALUES(1,1,'solver.py',0,1,'answer = 42','Here.','Hal Helper','2026-10-07T09:00:00+00:00');
CREATE TABLE compared_files (
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    work TEXT NOT NULL,       -- the key of an earlier year's work; empty for code handed out
    path TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (lab, work, path)
);
INSERT INTO "compared_files" VALUES(1,'2025/old','solver.py',X'616E73776572203D2034310A');
CREATE TABLE "course" (
    id TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    current_lab INTEGER NOT NULL, -- the one that is meant where an address names none
    mail_server TEXT NOT NULL     -- JSON, never with a password
);
INSERT INTO "course" VALUES('0a1b2c3d','Europe/Moscow',2,'{"host":"smtp.example.org","port":587,"security":"starttls","user":"teacher","sender":"teacher@example.org"}');
CREATE TABLE decisions (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    target TEXT NOT NULL,     -- which check
    override TEXT NOT NULL,   -- JSON
    author TEXT NOT NULL,
    made TEXT,                -- NULL: before times were kept
    PRIMARY KEY (student, lab, target)
);
INSERT INTO "decisions" VALUES(1,1,'solve:grid','{"part":"solve","kind":"grid","points":45.0,"comment":"Only the sign.","work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e"}','Hal Helper','2026-10-07T09:00:00+00:00');
CREATE TABLE files (
    attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
    path TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (attempt, path)
);
INSERT INTO "files" VALUES(1,'solver.py',X'616E73776572203D2034320A');
INSERT INTO "files" VALUES(2,'solver.py',X'616E73776572203D2034320A');
INSERT INTO "files" VALUES(3,'solver.py',X'616E73776572203D2034330A');
CREATE TABLE group_times (
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    study_group TEXT NOT NULL,
    opens TEXT,               -- NULL: as for the lab
    due TEXT,
    closes TEXT,
    PRIMARY KEY (lab, study_group)
);
INSERT INTO "group_times" VALUES(2,'301',NULL,'2026-11-09T20:59:00+00:00',NULL);
CREATE TABLE held_rows (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    student INTEGER REFERENCES students ON DELETE CASCADE, -- NULL: it is not certain whose it is
    candidates TEXT NOT NULL, -- JSON: the students whose it could be
    content TEXT NOT NULL     -- JSON
);
INSERT INTO "held_rows" VALUES(1,2,2,'[]','{"key":"Will Waiting","name":"Will Waiting","email":"","lms_id":"","logins":[],"variant":"heat-1","parameters":{},"handed_in":"","extension":"","file":"roster.csv","row":2,"group":"","teams":[]}');
CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lab INTEGER NOT NULL REFERENCES labs ON DELETE CASCADE,
    what TEXT NOT NULL,       -- JSON: a message
    author TEXT NOT NULL,
    made TEXT NOT NULL
);
INSERT INTO "history" VALUES(1,1,1,'{"key":"desk.did_count","values":{"number":1}}','Hal Helper','2026-10-07T09:00:00+00:00');
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    attempt INTEGER NOT NULL UNIQUE REFERENCES attempts ON DELETE CASCADE,
    background INTEGER NOT NULL -- asked for by the instructor: it yields to students' uploads
);
INSERT INTO "jobs" VALUES(1,2,1);
INSERT INTO "jobs" VALUES(2,3,1);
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
INSERT INTO "labs" VALUES(1,'robin',NULL,'2026-10-05T20:59:00+00:00',NULL,5.0,'full',1,NULL,NULL);
INSERT INTO "labs" VALUES(2,'heat','2026-11-01T20:59:00+00:00','2026-11-08T20:59:00+00:00','2026-11-15T20:59:00+00:00',10.0,'hints',1,NULL,5);
CREATE TABLE links (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE -- NULL: the instructor
, assistant INTEGER REFERENCES assistants ON DELETE CASCADE);
INSERT INTO "links" VALUES('50d858e0985ecc7f60418aaf0cc5ab587f42c2570a884095a9e8ccacd0f6545c',1,NULL);
INSERT INTO "links" VALUES('e81d3b0e9d82feaaf5f6e55bdff24731d7eee08632ffa63801e6397290c5d20a',NULL,1);
CREATE TABLE records (
    attempt INTEGER PRIMARY KEY REFERENCES attempts ON DELETE CASCADE,
    brief TEXT NOT NULL,      -- JSON: the record without its evidence, tables and plots
    record TEXT NOT NULL      -- JSON
);
INSERT INTO "records" VALUES(1,'{"format":1,"student":"Примерова Вера","name":"","lms_id":"","variant":"robin-4","score":10.0,"max_score":100.0,"state":"graded","checks":[{"part":"solve","kind":"runs","status":"pass","points":10.0,"max_points":10.0,"where":[],"message":"It runs.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null},{"part":"solve","kind":"grid","status":"fail","points":0.0,"max_points":90.0,"where":["right"],"message":"The right end has the wrong sign.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null}],"language":"en","title":{},"confined":false,"work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e","handed_in":null,"late":null,"notes":[],"statement":[],"sections":[]}','{"format":1,"student":"Примерова Вера","name":"","lms_id":"","variant":"robin-4","score":10.0,"max_score":100.0,"state":"graded","checks":[{"part":"solve","kind":"runs","status":"pass","points":10.0,"max_points":10.0,"where":[],"message":"It runs.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null},{"part":"solve","kind":"grid","status":"fail","points":0.0,"max_points":90.0,"where":["right"],"message":"The right end has the wrong sign.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null}],"language":"en","title":{},"confined":false,"work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e","handed_in":null,"late":null,"notes":[],"statement":[],"sections":[]}');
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
INSERT INTO "second_looks" VALUES(1,1,1,'What is wrong?','2026-10-07T09:00:00+00:00','The sign.','','2026-10-07T09:00:00+00:00');
CREATE TABLE sessions (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE, -- NULL: the instructor
    expires TEXT NOT NULL
, assistant INTEGER REFERENCES assistants ON DELETE CASCADE);
CREATE TABLE "students" (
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
INSERT INTO "students" VALUES(1,'Примерова Вера','Примерова Вера','vera@example.org','','301','["vera"]',0,'2026-11-01T20:59:00+00:00');
INSERT INTO "students" VALUES(2,'Will Waiting','Will Waiting','','','','[]',0,NULL);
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
INSERT INTO "tasks" VALUES(1,1,'robin-4',NULL,'{}',NULL,NULL,'',1,'','[]','',0);
INSERT INTO "tasks" VALUES(2,1,NULL,'robin-9','{}','2026-10-12T20:59:00+00:00',NULL,'',NULL,'','[]','',0);
INSERT INTO "tasks" VALUES(1,2,NULL,'heat-2','{}',NULL,NULL,'',NULL,'71','["Alpha"]','',1);
CREATE INDEX links_by_student ON links (student);
CREATE INDEX sessions_by_student ON sessions (student);
CREATE INDEX attempts_by_lab ON attempts (lab, student);
CREATE INDEX history_by_student ON history (student, lab);
CREATE INDEX comments_by_attempt ON comments (attempt);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('attempts',3);
INSERT INTO "sqlite_sequence" VALUES('jobs',2);
INSERT INTO "sqlite_sequence" VALUES('labs',2);
INSERT INTO "sqlite_sequence" VALUES('students',2);
INSERT INTO "sqlite_sequence" VALUES('assistants',1);
INSERT INTO "sqlite_sequence" VALUES('second_looks',1);
INSERT INTO "sqlite_sequence" VALUES('comments',1);
INSERT INTO "sqlite_sequence" VALUES('held_rows',1);
COMMIT;
